package crcbot.writer.english;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The words of a class's name read as an order, as something that happened, or as a claim. */
public final class Readings {
  private static final Set<String> FAULTS =
      Set.of(
          "missing",
          "invalid",
          "unknown",
          "undefined",
          "unsupported",
          "duplicated",
          "illegal",
          "corrupt",
          "malformed",
          "unavailable",
          "unresolved",
          "incompatible",
          "ambiguous");
  private static final Set<String> CHANGES_BY_ITSELF =
      Set.of("changed", "failed", "finished", "started", "ended", "completed", "expired", "moved");

  /** These are nouns too, but a long name that starts with one is an order. */
  private static final Set<String> IMPERATIVES =
      Set.of(
          "update", "copy", "move", "reset", "check", "set", "push", "pull", "inline", "split",
          "merge", "switch", "run", "commit", "load", "import", "export", "edit", "fetch");

  private Readings() {}

  /** All the words if they read as a noun, else nothing. A part of them could mislead. */
  public static Optional<String> asNoun(Words name) {
    Words whole = name.asSpoken();
    boolean piled =
        whole.size() > 3
            && whole.upTo(whole.size() - 1).all().stream()
                .anyMatch(word -> Words.of(word).isPlural());
    boolean reads = whole.isNoun() || (whole.size() == 5 && whole.from(1).isNoun());
    return asLabel(name).filter(any -> reads && !piled && !(whole.size() >= 3 && commands(whole)));
  }

  /** Words that can stand before a noun, as "log normal" does. */
  public static Optional<String> asLabel(Words name) {
    Words whole = name.asSpoken();
    boolean reads =
        whole.all().stream()
            .allMatch(
                word ->
                    Words.isWord(word)
                        && !Lexicon.isFunctionWord(word)
                        && Grammar.baseForm(word).filter(Lexicon::isOnlyVerb).isEmpty());
    boolean prefixed =
        name.first().matches(name.size() == 1 ? "\\p{Lu}{3,}" : "\\p{Lu}{4,}")
            && !Words.isKnownAcronym(name.first());
    return Optional.of(whole.text())
        .filter(any -> reads && !prefixed && !whole.isEmpty() && whole.size() <= 5);
  }

  /** Whether it starts as an order would, even where nothing else says that it is one. */
  public static boolean commands(Words name) {
    return Lexicon.isOnlyVerb(name.first()) || IMPERATIVES.contains(name.first());
  }

  /** "create a tag" for {@code TagCreation}. */
  public static Optional<String> asAction(Words name) {
    Words object = name.upTo(name.size() - 1);
    return Lexicon.verbOfAction(name.last())
        .or(
            () ->
                Grammar.verbOfGerund(name.last())
                    .filter(verb -> !Lexicon.isVagueVerb(verb) && Words.isAdjective(name.last())))
        .filter(
            any ->
                object.size() <= 3
                    && !Words.isAdjective(object.first())
                    && !Lexicon.isMeans(object.last()))
        .flatMap(
            verb ->
                noun(object).map(text -> verb + (verb.equals("search") ? " for " : " ") + text));
  }

  /** "remove a package from a project" for {@code RemovePackageFromProject}. */
  public static Optional<String> asOrder(Words name) {
    String verb = name.first().equals("new") ? "create" : name.first();
    if (!Lexicon.isVerb(verb)) {
      // "model export" is the export of a model.
      Words object = name.upTo(name.size() - 1);
      return Lexicon.isVerb(name.last())
              && !Lexicon.isVagueVerb(name.last())
              && object.isNoun()
              && object.size() == 1
              && !Lexicon.isVerb(object.first())
          ? Optional.of(name.last() + " " + object.indefinite())
          : Optional.empty();
    }
    Words rest = name.from(1);
    boolean particle = Lexicon.isParticle(rest.first()) && rest.size() > 1;
    return complement(particle ? rest.from(1) : rest)
        .map(object -> verb + (particle ? " " + rest.first() : "") + " " + object);
  }

  /** "remove a tab" for {@code TabGroupRemoveTab}: an order after the name of its place. */
  public static Optional<String> asLaterOrder(Words name) {
    return IntStream.range(1, name.size() - 1)
        .mapToObj(name::from)
        .filter(rest -> Lexicon.isOnlyVerb(rest.first()))
        .findFirst()
        .flatMap(Readings::asOrder);
  }

  /** A noun, and at most one more behind a preposition. */
  private static Optional<String> complement(Words words) {
    if (words.first().equals("all") && words.from(1).isNoun() && words.isPlural()) {
      return Optional.of(words.text());
    }
    Words object = words.beforeFunctionWord();
    Words link = words.from(object.size());
    if (link.isEmpty()) {
      return noun(object);
    }
    Optional<String> goal = noun(link.from(1)).filter(any -> Lexicon.isPreposition(link.first()));
    return object.isEmpty()
        ? goal.map(text -> link.first() + " " + text)
        : noun(object).flatMap(what -> goal.map(text -> what + " " + link.first() + " " + text));
  }

  private static Optional<String> noun(Words words) {
    if (!words.isNoun()
        || words.upTo(words.size() - 1).isPlural()
        || words.from(1).all().contains("new")) {
      return Optional.empty();
    }
    boolean proper = Character.isUpperCase(words.last().charAt(0)) && words.size() == 1;
    boolean definite =
        Set.of("selected", "current", "next", "previous", "last", "first").contains(words.first());
    return Optional.of(
        proper ? words.text() : definite ? "the " + words.text() : words.indefinite());
  }

  /** "an element to PNG" for {@code ElementToPng}. */
  public static Optional<String> asConversion(Words name) {
    return complement(name)
        .filter(any -> name.all().indexOf("to") > 0 && !Lexicon.isVerb(name.last()));
  }

  /** "changes from deltas" for {@code ChangesFromDeltas}. */
  public static Optional<String> asDerivation(Words name) {
    return complement(name).filter(any -> name.all().indexOf("from") > 0);
  }

  /** "a class was removed" for {@code ClassRemoved}. */
  public static Optional<String> asHappening(Words name) {
    List<String> all = name.all();
    for (int at = 1; at < all.size(); at++) {
      Words subject = name.upTo(at);
      Optional<String> predicate = predicate(name.from(at), subject.isPlural());
      if (predicate.isPresent() && subject.isNoun()) {
        return predicate.map(text -> definite(subject) + " " + text);
      }
    }
    return Optional.empty();
  }

  /** "a missing file" for {@code MissingFile}. */
  public static Optional<String> asFault(Words name) {
    boolean faulty =
        FAULTS.contains(name.first())
            || name.first().equals("duplicate")
            || name.first().equals("wrong");
    return Optional.of(name.indefinite()).filter(any -> faulty && name.from(1).isNoun());
  }

  /** "one should not use symbols" for {@code ShouldNotUseSymbols}. */
  public static Optional<String> asAdvice(Words name) {
    int should = name.all().indexOf("should");
    Words rest = name.from(should + 1);
    Words deed = rest.first().equals("not") ? rest.from(1) : rest;
    boolean reads =
        should == 0
            && Lexicon.isVerb(deed.first())
            && deed.isPlural()
            && deed.all().stream()
                .allMatch(
                    word ->
                        Words.isWord(word) || Lexicon.isFunctionWord(word) || Lexicon.isVerb(word));
    return Optional.of("one " + name.text()).filter(any -> reads);
  }

  private static String definite(Words subject) {
    return subject.isPlural() ? "the " + subject.text() : subject.indefinite();
  }

  private static Optional<String> predicate(Words words, boolean plural) {
    String is = plural ? "are " : "is ";
    String was = plural ? "were " : "was ";
    String text = words.text();
    if (words.size() == 1 && CHANGES_BY_ITSELF.contains(text)) {
      return Optional.of((plural ? "have " : "has ") + text);
    } else if (words.size() == 1 && FAULTS.contains(text)) {
      return Optional.of(is + text);
    } else if (words.size() == 1) {
      return Optional.of(was + text).filter(any -> Grammar.isParticiple(text));
    } else if (words.size() == 3 && text.startsWith("about to ") && Lexicon.isVerb(words.last())) {
      return Optional.of(is + text);
    } else if (text.equals("not found")) {
      return Optional.of(was + text);
    } else if (words.size() == 2
        && Set.of("not", "already").contains(words.first())
        && Words.isAdjective(words.last())) {
      return Optional.of(is + text);
    }
    return Optional.of(text)
        .filter(any -> !plural && Set.of("does not exist", "already exists").contains(text));
  }

  /** "methods have no senders". Without a subject of its own, it is said of {@code subject}. */
  public static Optional<String> asClaim(Words name, Words subject) {
    for (int at = 0; at < name.size() - 1; at++) {
      String verb = name.all().get(at);
      if ((verb.equals("dont") || verb.equals("doesnt"))
          && name.upTo(at).isNoun()
          && Lexicon.isVerb(name.all().get(at + 1))) {
        String denial =
            name.upTo(at).indefinite() + (name.upTo(at).isPlural() ? " do not " : " does not ");
        return asOrder(name.from(at + 1)).map(deed -> denial + deed);
      }
      boolean copula = verb.equals("is") || verb.equals("are");
      if (copula
          || verb.equals("has")
          || verb.equals("have")
          || Grammar.baseForm(verb).filter(Lexicon::isOnlyVerb).isPresent()) {
        int start = name.upTo(at).last().endsWith("ly") ? at - 1 : at;
        Words who = start == 0 ? subject : name.upTo(start);
        Words rest = name.from(at + 1);
        boolean denied = rest.first().equals("no") || rest.first().equals("not");
        Words what = denied ? rest.from(1) : rest;
        Optional<String> told =
            copula
                ? Optional.of(rest.text())
                    .filter(any -> what.size() == 1 && Words.isAdjective(what.last()))
                : denied ? Optional.of(rest.text()).filter(any -> what.isNoun()) : complement(what);
        String predicate = name.upTo(at + 1).from(start).text();
        boolean agrees = who.isPlural() == (verb.equals("are") || verb.equals("have"));
        return told.filter(any -> who.isNoun() && agrees)
            .map(text -> who.indefinite() + " " + predicate + " " + text);
      }
    }
    return Optional.empty();
  }
}
