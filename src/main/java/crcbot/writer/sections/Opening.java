package crcbot.writer.sections;

import crcbot.codebase.types.Field;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Selectors;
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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The first sentence: what sets the class apart, which its name does not already say. */
public final class Opening {
  private final Evidence evidence;
  private final Deeds deeds;
  private final Study study;
  private final Kin kin;
  private final Place place;
  private final Identity identity;
  private final Patterns patterns;

  private Opening(Evidence evidence, Deeds deeds, Study study) {
    this.evidence = evidence;
    this.deeds = deeds;
    this.study = study;
    this.kin = evidence.kin();
    this.place = new Place(evidence);
    this.patterns = new Patterns(evidence, deeds);
    this.identity = new Identity(evidence, deeds);
  }

  /** The sentence, if the evidence tells what the class is or where it belongs. */
  public static Optional<String> telling(Evidence evidence, Deeds deeds, Study study) {
    Opening opening = new Opening(evidence, deeds, study);
    Identity identity = opening.identity;
    VariantOpening variant = new VariantOpening(evidence, deeds);
    boolean isVariant = !evidence.kin().superclass().isEmpty();
    return opening
        .patterns
        .phrase()
        .or(opening::asBase)
        .or(new RoleOpenings(evidence, deeds, study)::phrase)
        .or(opening::asTrait)
        .or(opening::asWrapper)
        .or(opening.patterns::byEntryPoint)
        .or(isVariant ? variant::byDeed : opening::byDeed)
        .or(identity::byPlace)
        .or(isVariant ? variant::byDetail : Optional::empty)
        .or(identity::byState)
        .or(identity::byMakers)
        .map(Opening::sentence);
  }

  /** A true sentence about any class. */
  public static String lastResort(Evidence evidence, Deeds deeds, Study study) {
    return sentence(
        evidence.kin().superclass().isEmpty()
            ? new Opening(evidence, deeds, study).byAnything()
            : new VariantOpening(evidence, deeds).byAnything());
  }

  private static String sentence(String phrase) {
    return "I " + phrase + ".";
  }

  private Optional<String> byDeed() {
    return byCalling().or(this::asKeeper).or(() -> deeds.takeCentral().map(identity::byDeed));
  }

  private String byAnything() {
    return SharedInstances.getters(evidence.subject(), study).stream()
        .findFirst()
        .flatMap(identity::shared)
        .or(this::asHolder)
        .orElseGet(() -> "provide " + topMessages(evidence));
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
    Optional<Deeds.Deed> done =
        deeds
            .takeCalling()
            .or(
                () ->
                    kin.required().stream()
                            .anyMatch(
                                method -> Lexicon.isOnlyVerb(Words.of(method.selector()).first()))
                        ? deeds.takeCentral()
                        : Optional.empty());
    if (done.isPresent()) {
      return Optional.of(
          base
              + ", which "
              + (kin.heirs().size() == 1
                  ? done.get().its()
                  : done.get().mine().replaceAll("\\bmy ", their)));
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
    Optional<Deeds.Deed> done = deeds.take(2);
    if (done.isPresent()) {
      return Optional.of(
          "let "
              + users
              + " "
              + done.get()
                  .mine()
                  .replaceAll("\\bmy ", kin.heirs().size() == 1 ? "its " : "their "));
    }
    List<Words> held = deeds.name(deeds.unnamed(), evidence.isMostlyData() ? 3 : 0);
    return Optional.of(
        "provide "
            + users
            + " with "
            + (held.isEmpty() ? topMessages(evidence) : Deeds.indefinite(held)));
  }

  private Optional<String> asWrapper() {
    long methods =
        evidence.instanceMethods().stream()
            .filter(method -> !study.fields().isAccessor(method))
            .count();
    Optional<Field> forwardedTo =
        Responsibilities.forwarding(evidence, study)
            .filter(
                target -> target.getValue().size() >= 3 && 2L * target.getValue().size() > methods)
            .map(Map.Entry::getKey);
    Optional<Field> namedSo =
        evidence.state().stream()
            .map(Holding::field)
            .filter(field -> field.name().matches("(wrapped|decorated).*"))
            .findFirst();
    return namedSo
        .or(() -> forwardedTo)
        .filter(field -> !study.types().of(field).isCollection())
        .map(
            field -> {
              Type type = study.types().of(field);
              boolean typed =
                  study.isNotable(type.name(), evidence.subject())
                      && !type.meta()
                      && study.types().isSettled(field);
              return identity.wrapping(
                  typed
                      ? Grammar.withArticle(Grammar.code(type.name()))
                      : Noun.isSpeakable(field)
                          ? Words.of(field.name()).indefinite()
                          : "the object in " + Grammar.code(field.name()));
            });
  }

  /** The name gives the deed; the sentence must add for whom, or what else it takes. */
  private Optional<String> byCalling() {
    return deeds
        .takeCalling()
        .map(
            deed ->
                deed.mine() + (place.forClient().isEmpty() ? usingPartner() : place.forClient()))
        .map(
            text ->
                text.contains("`") || text.contains(" and ")
                    ? text
                    : text
                        + deeds
                            .take(-4)
                            .filter(more -> !text.startsWith(more.verbs().get(0)))
                            .map(more -> ", and " + more.mine())
                            .orElse(""));
  }

  private String usingPartner() {
    return patterns.heldPartner().map(partner -> ", with the help of " + partner).orElse("");
  }

  private Optional<String> asKeeper() {
    List<Holding> kept =
        deeds.unnamed().stream()
            .filter(
                holding -> holding.collected() && holding.words().isPlural() && !holding.notified())
            .toList();
    if (kept.isEmpty()
        || 2L * kept.size()
            <= evidence.state().stream().filter(holding -> !holding.field().shared()).count()) {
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
                .or(() -> deeds.takeCentral().map(Deeds.Deed::mine))
                .map(more -> ", and " + more)
                .orElse(""));
  }

  private Optional<String> asHolder() {
    return Optional.of(deeds.name(deeds.unnamed(), 4))
        .filter(held -> !held.isEmpty())
        .map(held -> identity.holding(Deeds.indefinite(held)));
  }

  static String topMessages(Evidence evidence) {
    List<String> selectors =
        evidence.messages().stream()
            .filter(message -> !Study.isAbstract(message.method()))
            .sorted(
                Comparator.comparing((Message message) -> message.method().classSide())
                    .thenComparing(message -> Message.isConstant(message.method())))
            .map(Message::selector)
            .filter(selector -> !Selectors.isBinary(selector))
            .distinct()
            .toList();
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
