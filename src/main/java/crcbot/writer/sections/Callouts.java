package crcbot.writer.sections;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Role;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The C functions that a class calls through FFI. */
final class Callouts {
  private Callouts() {}

  static Optional<String> sentence(Evidence evidence) {
    ClassInfo subject = evidence.subject();
    List<String> functions = calledFunctions(subject);
    Optional<String> library =
        Stream.of(true, false)
            .flatMap(
                side ->
                    Stream.of("ffiLibrary", "ffiLibraryName")
                        .flatMap(selector -> subject.method(selector, side).stream()))
            .flatMap(method -> method.references().globals().stream())
            .findFirst();
    return functions.isEmpty() || evidence.role() == Role.FFI_LIBRARY
        ? Optional.empty()
        : Optional.of(
            "I call "
                + Grammar.some(Grammar.codes(functions), 2, "other C functions")
                + library.map(name -> " of " + Grammar.code(name)).orElse("")
                + " through FFI");
  }

  /** The name before the argument list in each callout's C signature. */
  static List<String> calledFunctions(ClassInfo subject) {
    Set<String> functions = new LinkedHashSet<>();
    for (Method method : subject.ownMethods()) {
      for (Send send : method.sends()) {
        if (send.selector().matches("(ffi|nb)Call:.*")
            && send.argument(0) instanceof LiteralArray signature
            && signature.elements().size() >= 3
            && signature.elements().get(signature.elements().size() - 2) instanceof Literal name
            && name.value().matches("\\p{L}\\w*")) {
          functions.add(name.value());
        }
      }
    }
    return List.copyOf(functions);
  }
}
