package crcbot.writer.narration;

import crcbot.codebase.types.Field;
import crcbot.codebase.types.Locals;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Boolean expressions as clauses, such as "my stream is nil". */
final class Conditions {
  private static final Map<String, String> COMPARISONS =
      Map.of("<", "less than", ">", "greater than", "<=", "at most", ">=", "at least");

  private static final Map<String, String> MOMENTS =
      Map.of("<", "before", ">", "after", "<=", "at or before", ">=", "at or after");

  private Conditions() {}

  /** The clause that holds when the expression has the value {@code truth}. */
  static Optional<String> of(Node node, boolean truth, Scene scene) {
    Optional<Field> field = scene.field(node);
    if (field.isPresent()) {
      return Optional.of(Grammar.code(field.get().name()) + " is " + truth);
    }
    if (scene.depth() == 0
        && scene.local(node).filter(Locals.Local::isMethodParameter).isPresent()) {
      return Optional.of(
          (scene.method().parameters().size() == 1
                  ? "the argument"
                  : Grammar.code(((Variable) node).name()))
              + " is "
              + truth);
    }
    if (!(node instanceof Send send)) {
      return Optional.empty();
    }
    return switch (send.selector()) {
      case "not" -> of(send.receiver(), !truth, scene);
      case "and:", "&" -> both(send, truth ? " and " : " or ", truth, scene);
      case "or:", "|" -> both(send, truth ? " or " : " and ", truth, scene);
      default ->
          Nouns.of(send.receiver(), scene)
              .filter(noun -> !noun.text().contains(","))
              .flatMap(
                  subject ->
                      about(subject, send, truth, scene)
                          .or(() -> Predicates.about(subject, send, truth, scene)));
    };
  }

  private static Optional<String> both(Send send, String conjunction, boolean truth, Scene scene) {
    Node second =
        send.argument(0) instanceof Block block && block.statements().size() == 1
            ? block.statements().get(0)
            : send.argument(0);
    Predicate<String> plain = clause -> !clause.contains(" and ") && !clause.contains(" or ");
    return of(send.receiver(), truth, scene)
        .filter(plain)
        .flatMap(
            left ->
                of(second, truth, scene).filter(plain).map(right -> left + conjunction + right));
  }

  private static Optional<String> about(Noun subject, Send send, boolean truth, Scene scene) {
    String selector = send.selector();
    switch (selector) {
      case "isNil", "notNil", "isNotNil" -> {
        return Optional.of(nil(subject, selector.equals("isNil") == truth));
      }
      case "isEmpty", "notEmpty", "isNotEmpty" -> {
        return Optional.of(empty(subject, selector.equals("isEmpty") == truth));
      }
      case "=", "==", "~=", "~~" -> {
        boolean same = selector.startsWith("=") == truth;
        return Nouns.of(send.argument(0), scene)
            .filter(other -> !other.text().contains(","))
            .map(
                other ->
                    subject.is()
                        + (same ? " " : " not ")
                        + (selector.length() == 1 && !(send.argument(0) instanceof Literal)
                            ? "equal to "
                            : "")
                        + other.text());
      }
      case "includes:" -> {
        return truth
            ? Nouns.simple(send.argument(0), scene)
                .map(element -> subject.does("include") + " " + element.text())
            : Nouns.simple(send.argument(0), scene)
                .map(element -> element.is() + " not in " + subject.text());
      }
      case "includesKey:" -> {
        return Nouns.simple(send.argument(0), scene)
            .map(
                key -> subject.does("have") + (truth ? " an" : " no") + " entry for " + key.text());
      }
      case "anySatisfy:" -> {
        return subject.plural()
            ? Queries.restriction(send.argument(0), false, scene)
                .map(which -> subject.does("include") + (truth ? " one " : " none ") + which)
            : Optional.empty();
      }
      default -> {
        String relation =
            (subject.text().matches("(?i).*(date|time|timestamp)`?") ? MOMENTS : COMPARISONS)
                .get(selector);
        Optional<String> predicate =
            relation == null
                ? quality(selector, subject.plural())
                    .filter(kind -> !subject.text().endsWith(Words.of(kind).last()))
                : Nouns.simple(send.argument(0), scene).map(other -> relation + " " + other.text());
        return predicate.map(text -> subject.is() + (truth ? " " : " not ") + text);
      }
    }
  }

  static String nil(Noun subject, boolean isNil) {
    return subject.text().startsWith("my ")
            && !subject.plural()
            && subject.isSimple()
            && !subject.isPossessive()
        ? "I have "
            + (isNil
                ? "no " + subject.text().substring("my ".length())
                : Words.of(subject.text().substring("my ".length())).indefinite())
        : subject.is() + (isNil ? " nil" : " not nil");
  }

  static String empty(Noun subject, boolean isEmpty) {
    return subject.text().startsWith("my ")
            && subject.plural()
            && subject.isSimple()
            && !subject.isPossessive()
        ? "I have " + (isEmpty ? "no " : "any ") + subject.text().substring("my ".length())
        : subject.is() + (isEmpty ? " empty" : " not empty");
  }

  /** "open" for {@code isOpen}, and "a leaf" for {@code isLeaf}. */
  static Optional<String> quality(String selector, boolean plural) {
    Words words = Words.of(selector).from(1);
    if (!selector.matches("is\\p{Lu}\\w*") || words.size() > 2) {
      return Optional.empty();
    } else if (words.size() == 1
        && (Words.isAdjective(words.last()) || words.last().equals("open"))) {
      return Optional.of(words.text());
    }
    return words.isNoun() && !Lexicon.isVerb(words.last())
        ? Optional.of(plural ? words.plural().text() : words.indefinite())
        : Optional.empty();
  }
}
