package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a class is named for doing, where its methods bear the name out.
 *
 * @param verbs such as "import" for a graph importer
 * @param object such as "graph"; empty if the name has none
 */
public record Calling(List<String> verbs, Words object) {
  private static final Pattern AGENT = Pattern.compile("(er|or|r|y|ion|ation|ment|al)$");

  static Optional<Calling> of(ClassInfo subject, Words noun, Study study) {
    Set<String> done = new HashSet<>();
    for (Method method : subject.ownMethods()) {
      if (!study.fields().isAccessor(method)
          && !Message.isConstant(method)
          && !study.alwaysFails(method)) {
        done.add(Words.of(method.selector()).first());
      }
    }
    boolean doer = Lexicon.isDoer(noun.last());
    Words name = doer ? noun.upTo(noun.size() - 1) : noun;
    Optional<String> agent =
        done.stream()
            .filter(verb -> isNamedAfter(name.last(), verb))
            .min(Comparator.naturalOrder());
    if (agent.isPresent()) {
      Words object = objectIn(name.upTo(name.size() - 1));
      object = speaksOf(subject, object.last(), object.plural().last()) ? object : Words.of("");
      boolean takesAnything =
          subject
              .method(agent.get() + ":", false)
              .filter(method -> method.parameters().get(0).equals("anObject"))
              .isPresent();
      return Optional.of(
          new Calling(
              List.of(agent.get()),
              object.isEmpty() && takesAnything ? Words.of("object") : object));
    }
    List<String> verbs =
        name.all().stream()
            .takeWhile(
                word ->
                    (Lexicon.isOnlyVerb(word) || (name.size() == 1 && Lexicon.isVerb(word)))
                        && !Lexicon.isVagueVerb(word))
            .toList();
    Words object = name.from(verbs.size());
    return doer
            && !verbs.isEmpty()
            && (object.isNoun() || (object.isEmpty() && done.containsAll(verbs)))
        ? Optional.of(new Calling(verbs, object))
        : Optional.empty();
  }

  /** "importer" is named after "import", and "recovery" after "recover". */
  private static boolean isNamedAfter(String word, String verb) {
    if (!Lexicon.isVerb(verb)
        || Set.of("do", "visit", "manage", "provide", "accept", "access", "use", "get", "set")
            .contains(verb)
        || verb.length() < 3
        || word.equals(verb)) {
      return false;
    }
    String stem = verb.replaceFirst("e$", "");
    return word.startsWith(stem)
        && AGENT
            .matcher(
                word.substring(stem.length())
                    .replaceFirst("^(e|" + stem.charAt(stem.length() - 1) + "(?=[eo]r))", ""))
            .matches();
  }

  /**
   * Whether the class takes or holds such a thing, or speaks of several: a format has no plural.
   */
  public static boolean speaksOf(ClassInfo subject, String one, String several) {
    Stream<String> names =
        Stream.concat(
            subject.variableNames().stream(),
            subject.ownMethods().stream()
                .flatMap(
                    method ->
                        Stream.concat(Stream.of(method.selector()), method.parameters().stream())));
    return names
        .map(Words::of)
        .anyMatch(words -> words.last().equals(one) || words.all().contains(several));
  }

  /** In "JSON writer" and "stream reader", the first word may be a format or a place instead. */
  private static Words objectIn(Words before) {
    boolean sure =
        before.isNoun()
            && before.size() <= 2
            && Lexicon.verbOfAgent(before.last()).isEmpty()
            && !Lexicon.isDoer(before.last())
            && Stream.of("abstract", "base", "default").noneMatch(before.all()::contains)
            && !Words.isAdjective(before.first())
            && before.last().equals(before.last().toLowerCase(Locale.ROOT));
    return sure ? before : Words.of("");
  }
}
