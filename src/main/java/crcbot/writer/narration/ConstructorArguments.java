package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names what a constructor is given. An argument's own name is trusted least, as it may be a slip.
 */
final class ConstructorArguments {
  private static final Set<String> LINKS = Set.of("from", "for", "on");
  private static final int MAX_DETOURS = 2;

  private ConstructorArguments() {}

  /** " on the given name and size", or nothing unless every argument can be named. */
  static String of(Method method, Study study) {
    int count = method.parameters().size();
    List<String> roles =
        IntStream.range(0, count)
            .mapToObj(index -> name(method, index, study))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    if (roles.size() == count) {
      return " " + link(method) + " " + listed(roles);
    }
    List<String> variables =
        method.parameters().stream()
            .flatMap(name -> destination(method, name, MAX_DETOURS, study).stream())
            .map(Field::name)
            .filter(
                variable ->
                    Words.of(method.selector()).all().containsAll(Words.of(variable).all())
                        || count == 1)
            .distinct()
            .toList();
    return variables.size() == count
        ? " with the given " + Grammar.list(Grammar.codes(variables))
        : "";
  }

  /** "the given name and size", or with articles if one is named by its class. */
  private static String listed(List<String> arguments) {
    return arguments.stream().anyMatch(name -> name.startsWith("`"))
        ? Grammar.list(
            arguments.stream()
                .map(
                    name ->
                        name.startsWith("`")
                            ? Grammar.withArticle(name)
                            : Words.of(name).indefinite())
                .toList())
        : "the given " + Grammar.list(arguments);
  }

  /** The preposition that the selector puts before its arguments. */
  private static String link(Method method) {
    Words words = Words.of(Selectors.firstKeyword(method.selector()));
    return Stream.of(words.first(), words.last())
        .filter(LINKS::contains)
        .findFirst()
        .orElse("with");
  }

  /** "`Page`" or "page size": its class if that is sure and tells more, else its role. */
  private static Optional<String> name(Method method, int index, Study study) {
    String name = method.parameters().get(index);
    if (Staleness.ignores(method, name)) {
      return Optional.empty();
    }
    Type type = study.types().ofParameter(method, index);
    if (type.isInstanceOf("Boolean")) {
      return Optional.empty();
    }
    Words keyword = Words.of(Selectors.keywords(method.selector()).get(index));
    if (!type.meta()
        && !Kernel.isCommonplace(type.name())
        && (!keyword.isOnlyNoun() || keyword.last().equals(Words.of(name).last()))
        && study
            .codebase()
            .find(type.name())
            .filter(found -> name.endsWith(found.name()))
            .isPresent()) {
      return Optional.of(Grammar.code(type.name()));
    }
    // What requestPassword: is given is the prompt, not the password.
    boolean isOrder = Lexicon.isVerb(keyword.first()) && !Lexicon.answersResult(keyword.first());
    Optional<Words> role =
        Parameters.role(study, method, index)
            .filter(words -> !isOrder || Words.of(name).all().contains(words.last()));
    return role.filter(words -> Words.of(method.selector()).all().contains(words.last()))
        .or(
            () ->
                destination(method, name, MAX_DETOURS, study)
                    .filter(Noun::isSpeakable)
                    .map(field -> Words.of(field.name()))
                    // What is kept in `pages` may be the client that fetches them.
                    .filter(
                        kept ->
                            !kept.isPlural() || role.filter(given -> !given.isPlural()).isEmpty()))
        .or(() -> role.filter(words -> Parameters.isAttested(words, study)))
        .map(Words::text);
  }

  /** The variable that an argument ends up in, unchanged. */
  private static Optional<Field> destination(Method method, String name, int detours, Study study) {
    for (Node statement : method.body().statements()) {
      Optional<Field> field =
          study
              .fields()
              .assignedBy(statement, method)
              .filter(found -> Fields.assignedValue(statement).isVariable(name));
      if (field.isPresent()) {
        return field;
      }
    }
    for (Send send : detours == 0 ? List.<Send>of() : method.sends()) {
      for (int i = 0; i < send.arguments().size(); i++) {
        if (send.argument(i).isVariable(name)) {
          int index = i;
          boolean classSide = method.classSide() && Instantiation.isToClass(send, method);
          return study
              .codebase()
              .owner(method)
              .flatMap(owner -> study.hierarchy().lookup(owner, send.selector(), classSide))
              .filter(target -> index < target.parameters().size())
              .flatMap(
                  target ->
                      destination(target, target.parameters().get(index), detours - 1, study));
        }
      }
    }
    return Optional.empty();
  }
}
