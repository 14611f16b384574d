package crcbot.writer.sections;

import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Kin;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Noun;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first sentence: what sets the class apart, which its name does not already say. */
public final class Opening {
  /** A deed of this weight is what the class is for, more than its state or its place is. */
  private static final int CENTRAL = 5;

  private static final int SHORT = 45;
  private static final Set<String> RECORDS = Set.of("info", "information", "data");

  private final Evidence evidence;
  private final Deeds deeds;
  private final Study study;
  private final Kin kin;
  private final Place place;

  private Opening(Evidence evidence, Deeds deeds, Study study) {
    this.evidence = evidence;
    this.deeds = deeds;
    this.study = study;
    this.kin = evidence.kin();
    this.place = new Place(evidence);
  }

  public static String of(Evidence evidence, Deeds deeds, Study study) {
    Opening opening = new Opening(evidence, deeds, study);
    return "I "
        + opening
            .asBase()
            .or(() -> new RoleOpenings(evidence, deeds, study).phrase())
            .or(opening::asTrait)
            .or(opening::asWrapper)
            .or(opening::asVariant)
            .or(opening::asKeeper)
            .or(() -> opening.asWorker(CENTRAL))
            .or(opening::asAgent)
            .or(opening::asThing)
            .or(() -> opening.asWorker(-3))
            .or(opening::byPlace)
            .or(opening::asHolder)
            .orElseGet(opening::byMessages)
        + ".";
  }

  private Optional<String> asBase() {
    boolean used =
        Stream.of(Tie.Link.CREATES, Tie.Link.SIGNALS, Tie.Link.ANNOUNCES)
            .anyMatch(link -> !evidence.clientsThat(link).isEmpty());
    if (!kin.isAbstract()
        && (used
            || kin.heirs().size() < 2
            || evidence.subject().isTrait()
            || evidence.role() == Role.VISITOR
            || kin.instantiated())) {
      return Optional.empty();
    }
    Words kind = Words.of(evidence.noun().last());
    boolean named =
        kind.isNoun()
            && !Lexicon.isVagueNoun(kind.text())
            && kin.heirs().size() > 2
            && kin.heirs().stream().allMatch(heir -> Words.of(heir).all().contains(kind.text()));
    String heirs =
        named
            ? kind.plural().text() + " such as " + Grammar.first(Grammar.codes(kin.heirs()), 2)
            : Grammar.some(Grammar.codes(kin.heirs()), kin.heirs().size() == 3 ? 3 : 2, "others");
    String base =
        "am the " + (kin.isAbstract() ? "abstract" : "common") + " superclass of " + heirs;
    String their = kin.heirs().size() == 1 ? "its " : "their ";
    List<Deeds.Deed> done = deeds.take(1, deeds.unnamed().isEmpty() ? 1 : CENTRAL);
    if (!done.isEmpty()) {
      return Optional.of(
          base + ", and know how to " + done.get(0).mine().replaceAll("\\bmy ", their));
    }
    List<Words> held = deeds.name(deeds.unnamed(), 4);
    return Optional.of(held.isEmpty() ? base : base + ", and hold " + their + Deeds.list(held));
  }

  private Optional<String> asTrait() {
    if (!evidence.subject().isTrait()) {
      return Optional.empty();
    }
    String users =
        kin.heirs().isEmpty()
            ? "the classes that use me"
            : (kin.heirs().size() > 2 ? "classes such as " : "")
                + Grammar.first(Grammar.codes(kin.heirs()), 2);
    List<Deeds.Deed> done = deeds.take(1, 2);
    if (!done.isEmpty()) {
      return Optional.of(
          "let "
              + users
              + " "
              + done.get(0)
                  .mine()
                  .replaceAll("\\bmy ", kin.heirs().size() == 1 ? "its " : "their "));
    }
    List<Words> held = deeds.name(deeds.unnamed(), 3);
    return Optional.of(
        "provide " + users + " with " + (held.isEmpty() ? topMessages() : Deeds.indefinite(held)));
  }

  private Optional<String> asWrapper() {
    long methods =
        evidence.messages().stream()
            .map(Message::method)
            .filter(method -> !method.classSide() && !study.fields().isAccessor(method))
            .count();
    return Responsibilities.forwarding(evidence, study)
        .filter(
            target ->
                target.getValue().size() >= 3
                    && 2L * target.getValue().size() > methods
                    && !study.types().of(target.getKey()).isCollection())
        .map(
            target -> {
              Type type = study.types().of(target.getKey());
              boolean typed =
                  study.isNotable(type.name(), evidence.subject())
                      && !type.meta()
                      && study.types().isSettled(target.getKey());
              String wrapped =
                  typed
                      ? Grammar.withArticle(Grammar.code(type.name()))
                      : Noun.isSpeakable(target.getKey())
                          ? Words.of(target.getKey().name()).indefinite()
                          : "the object in " + Grammar.code(target.getKey().name());
              return "wrap "
                  + wrapped
                  + ", and pass messages such as "
                  + Grammar.first(Grammar.selectors(target.getValue()), 2)
                  + " on to it";
            });
  }

  private Optional<String> asVariant() {
    if (kin.superclass().isEmpty()) {
      return Optional.empty();
    }
    String above = Grammar.code(kin.superclass());
    String kindOf = "am " + Grammar.withArticle(above);
    List<Method> own = Stream.concat(kin.fulfilled().stream(), kin.overridden().stream()).toList();
    return Optional.of(
        doing(kindOf, CENTRAL - 2)
            .or(() -> inAuthorsWords().map(deed -> kindOf + " that " + deed))
            .or(() -> constants(own).map(whose -> "am the " + above + " whose " + whose))
            .or(() -> deeds.unnamed().size() < 2 ? doing(kindOf, 0) : Optional.empty())
            .or(
                () ->
                    Optional.of(deeds.name(deeds.unnamed(), 4))
                        .filter(held -> !held.isEmpty())
                        .map(
                            held ->
                                kindOf
                                    + " that "
                                    + (held.stream().allMatch(Words::isPlural)
                                        ? "keeps "
                                        : "holds ")
                                    + Deeds.indefinite(held)
                                    + place.forClient()))
            .or(() -> difference(own).map(whose -> kindOf + " whose " + whose))
            .or(() -> place.asPart().map(part -> kindOf + " that serves as " + part))
            .or(() -> place.asMade().map(made -> "am the " + above + " " + made))
            .or(() -> doing(kindOf, -3))
            .orElseGet(() -> kindOf + specializing(own)));
  }

  private Optional<String> doing(String kindOf, int minWeight) {
    List<String> done =
        new ArrayList<>(deeds.take(1, minWeight).stream().map(Deeds.Deed::its).toList());
    if (!done.isEmpty() && !done.get(0).contains(" and ")) {
      deeds.take(1, minWeight).forEach(deed -> done.add(deed.its()));
    }
    return done.isEmpty()
        ? Optional.empty()
        : Optional.of(
            kindOf
                + " that "
                + Grammar.list(done)
                + (Grammar.list(done).matches(".*(, and |its ).*") ? "" : place.forClient()));
  }

  /** What the author says of the one action that the superclass leaves to its subclasses. */
  private Optional<String> inAuthorsWords() {
    List<Message> actions =
        evidence.messages().stream()
            .filter(
                message ->
                    kin.fulfilled().contains(message.method())
                        && Lexicon.isVerb(Words.of(message.selector()).first())
                        && !message.selector().startsWith("accept"))
            .toList();
    return actions.stream()
        .filter(
            message ->
                actions.size() == 1
                    && message.summary().source() == Summary.Source.AUTHOR
                    && !message.method().body().comment().isBlank())
        .map(message -> message.summary().text())
        .filter(
            text ->
                text.length() < 80
                    && !text.matches(".*(,| and | or |\\b(I|my|me|argument|receiver|given)\\b).*"))
        .findFirst()
        .flatMap(
            text -> {
              String verb = Words.of(text).first();
              return Lexicon.isVerb(verb) && !Lexicon.isVagueVerb(verb)
                  ? Optional.of(
                      Grammar.thirdPerson(verb) + text.substring(verb.length(), text.length() - 1))
                  : Optional.empty();
            });
  }

  /**
   * "`#markDirty:` signals `ReadOnly`": what its most important override does, if that is brief.
   */
  private Optional<String> difference(List<Method> own) {
    return evidence.messages().stream()
        .filter(
            message ->
                own.contains(message.method())
                    && message.summary().source() == Summary.Source.WHOLE_BODY)
        .flatMap(
            message -> {
              String text = message.summary().text();
              String verb = Words.of(text).first();
              boolean brief = text.length() < 90 && !text.matches(".*(,| and |\\. ).*");
              return brief
                  ? Stream.of(
                      Grammar.selector(message.selector())
                          + " "
                          + Grammar.thirdPerson(verb)
                          + text.substring(verb.length(), text.length() - 1))
                  : Stream.empty();
            })
        .findFirst();
  }

  /** "scanner class is `TonelScanner`": the class or text that an override answers. */
  private static Optional<String> constants(List<Method> own) {
    List<String> facts = new ArrayList<>();
    for (Method method : own) {
      Words words = Words.of(method.selector());
      if (method.parameters().isEmpty()
          && words.isNoun()
          && !words.isPlural()
          && !Lexicon.isVerb(words.first())
          && method.body().statements().size() == 1
          && method.body().statements().get(0) instanceof Return answer) {
        String source = method.sourceOf(answer.value());
        boolean telling =
            answer.value() instanceof Variable
                ? method.references().globals().contains(source) && words.last().equals("class")
                : answer.value() instanceof Literal && source.matches("#?'[\\w .-]{2,30}'|#\\w+");
        if (telling) {
          facts.add(words.text() + " is " + Grammar.code(source));
        }
      }
    }
    return facts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            facts.stream().distinct().limit(2).collect(Collectors.joining(" and whose ")));
  }

  private String specializing(List<Method> own) {
    List<String> nouns =
        own.stream()
            .filter(method -> method.parameters().isEmpty())
            .map(method -> Words.of(method.selector()))
            .filter(words -> words.isNoun() && !Lexicon.isVerb(words.first()))
            .map(Words::text)
            .distinct()
            .toList();
    if (nouns.size() >= 2) {
      return " with its own " + Grammar.first(nouns, 3);
    }
    return own.isEmpty()
        ? " that adds " + topMessages()
        : " with its own version of "
            + Grammar.first(
                Grammar.selectors(own.stream().map(Method::selector).distinct().toList()), 3);
  }

  private Optional<String> asKeeper() {
    List<Holding> kept =
        deeds.unnamed().stream()
            .filter(
                holding -> holding.collected() && holding.words().isPlural() && !holding.notified())
            .toList();
    if (kept.isEmpty() || 2 * kept.size() < deeds.unnamed().size()) {
      return Optional.empty();
    }
    List<Words> things = deeds.name(kept, 3);
    things.forEach(deeds::forgetCollecting);
    String keep =
        "keep "
            + place
                .owner()
                .map(owner -> "the " + Deeds.list(things) + " of " + owner)
                .orElse("track of " + Deeds.list(things) + place.forClient());
    Optional<String> observers =
        evidence.state().stream()
            .filter(Holding::notified)
            .findFirst()
            .map(holding -> "notify my " + holding.words().text());
    return Optional.of(
        keep
            + observers
                .or(() -> deeds.take(1, 3).stream().findFirst().map(Deeds.Deed::mine))
                .map(more -> ", and " + more)
                .orElse(""));
  }

  private Optional<String> asWorker(int minWeight) {
    List<String> done =
        new ArrayList<>(deeds.take(1, minWeight).stream().map(Deeds.Deed::mine).toList());
    if (done.isEmpty()) {
      return Optional.empty();
    } else if (done.get(0).length() < SHORT && !done.get(0).contains(" and ")) {
      deeds.take(1, 2).forEach(deed -> done.add(deed.mine()));
    }
    String all = Grammar.list(done);
    return Optional.of(
        all + (all.contains("my ") || all.contains(", and ") ? "" : place.forClient()));
  }

  private Optional<String> byPlace() {
    Words head = evidence.noun().from(evidence.noun().size() - 1);
    return place
        .asPart()
        .map(part -> "represent " + part)
        .or(
            () ->
                place
                    .asMade()
                    .map(
                        made ->
                            (head.isPlural() ? "hold the " : "am the ")
                                + (head.isNoun() ? head.text() : "object")
                                + " "
                                + made));
  }

  /** A class named for one who acts is best told by any deed. */
  private Optional<String> asAgent() {
    return evidence.noun().last().matches(".*(er|or)") ? asWorker(0) : Optional.empty();
  }

  /** "represent a sort query of a `Shop`, with its key and count". */
  private Optional<String> asThing() {
    Words noun = evidence.noun();
    noun = RECORDS.contains(noun.last()) && noun.size() > 1 ? noun.upTo(noun.size() - 1) : noun;
    if (!noun.isNoun() || noun.first().equals("abstract") || deeds.unnamed().isEmpty()) {
      return Optional.empty();
    }
    List<Words> held = deeds.name(deeds.unnamed(), 4);
    Optional<String> made = place.asMade().filter(text -> text.length() < SHORT + SHORT / 2);
    if (noun.isPlural()) {
      return Optional.of(
          "hold "
              + place
                  .owner()
                  .map(owner -> "the " + evidence.noun().text() + " of " + owner)
                  .orElse(noun.text() + place.forClient())
              + ", such as the "
              + Deeds.list(held));
    }
    String thing = noun.indefinite();
    String identity =
        place
            .asPart()
            .map(part -> "represent " + part)
            .or(() -> made.map(text -> "represent " + thing + " " + text))
            .orElse("");
    if (noun.last().matches(".*(er|or)") && identity.isEmpty()) {
      return Optional.of("am " + thing + " that works with " + Deeds.indefinite(held));
    }
    return Optional.of(
        identity.isEmpty()
            ? "describe " + thing + " by its " + Deeds.list(held)
            : identity + ", with its " + Deeds.list(held));
  }

  private Optional<String> asHolder() {
    return Optional.of(deeds.name(deeds.unnamed(), 4))
        .filter(held -> !held.isEmpty())
        .map(held -> "hold " + Deeds.indefinite(held));
  }

  private String byMessages() {
    return "provide "
        + topMessages()
        + (evidence.clients().isEmpty()
            ? ""
            : " to "
                + Grammar.first(
                    Grammar.codes(evidence.clients().stream().map(Tie::className).toList()), 2));
  }

  private String topMessages() {
    List<String> selectors =
        evidence.messages().stream().map(Message::selector).distinct().toList();
    selectors =
        selectors.isEmpty()
            ? evidence.subject().ownMethods().stream().map(Method::selector).distinct().toList()
            : selectors;
    return selectors.isEmpty()
        ? "no messages of my own"
        : (selectors.size() > 3 ? "messages such as " : "")
            + Grammar.first(Grammar.selectors(selectors), selectors.size() > 3 ? 2 : 3);
  }
}
