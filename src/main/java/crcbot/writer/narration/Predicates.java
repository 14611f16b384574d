package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Questions whose selector reads as a clause: {@code hasParent}, {@code beginsWith:}. */
final class Predicates {
  private static final Map<String, String> RELATIONS = Conventions.DATA.table("relations");
  private static final Set<String> ASKING =
      Set.of("is", "has", "can", "should", "includes", "needs", "wants");

  private Predicates() {}

  /** Whether the expression surely answers a boolean. */
  static boolean isTest(Node node) {
    return node instanceof Send send && isTest(send.selector());
  }

  static boolean isTest(String selector) {
    return ASKING.contains(Words.of(selector).first())
        || RELATIONS.containsKey(selector)
        || Kernel.resultOf(selector).equals(Optional.of("Boolean"));
  }

  static Optional<String> about(Noun subject, Send send, boolean truth, Scene scene) {
    Optional<String> argument =
        send.arguments().size() == 1
            ? Nouns.simple(send.argument(0), scene).map(Noun::text)
            : Optional.empty();
    String relation = RELATIONS.get(send.selector());
    if (relation != null) {
      return (send.arguments().isEmpty() ? Optional.of("") : argument.map(text -> " " + text))
          .map(object -> clause(subject, relation, truth) + object);
    } else if (send.selector().equals("isKindOf:")
        && send.argument(0) instanceof Variable kind
        && kind.isCapitalized()) {
      return Optional.of(
          subject.is() + (truth ? " " : " not ") + Grammar.withArticle(Grammar.code(kind.name())));
    } else if (send.selector().equals("isEmptyOrNil")) {
      return Optional.of(subject.is() + (truth ? " empty or nil" : " neither empty nor nil"));
    } else if (send.selector().equals("allSatisfy:") && truth && subject.plural()) {
      return Queries.restriction(send.argument(0), true, scene)
          .filter(which -> which.startsWith("that "))
          .map(which -> "all of " + subject.text() + which.substring("that".length()));
    }
    Words words = Words.of(send.selector());
    Words rest = words.from(1);
    if (!send.arguments().isEmpty()) {
      return Optional.empty();
    } else if (words.first().equals("has") && rest.isNoun()) {
      return Optional.of(
          subject.does("have") + " " + (truth ? rest.indefinite() : "no " + rest.text()));
    } else if (words.first().equals("can") && isPlainVerb(rest)) {
      return Optional.of(
          (subject.equals(Noun.ME) ? "I" : subject.text())
              + (truth ? " can " : " cannot ")
              + rest.text());
    }
    return Optional.empty();
  }

  /** "undo", "be removed" or "tag entities". */
  private static boolean isPlainVerb(Words words) {
    return words.first().equals("be")
        ? words.size() == 2 && Words.isAdjective(words.last())
        : Lexicon.isVerb(words.first())
            && (words.size() == 1 || (words.from(1).isNoun() && words.isPlural()));
  }

  private static String clause(Noun subject, String relation, boolean truth) {
    String verb = relation.split(" ", 2)[0];
    return truth
        ? subject.does(verb) + relation.substring(verb.length())
        : subject.does("do") + " not " + relation;
  }
}
