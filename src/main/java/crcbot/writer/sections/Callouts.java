package crcbot.writer.sections;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Role;
import crcbot.writer.narration.Conventions;
import java.util.List;
import java.util.Optional;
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

  static List<String> calledFunctions(ClassInfo subject) {
    return subject.ownMethods().stream().flatMap(Conventions::calledFunctions).distinct().toList();
  }
}
