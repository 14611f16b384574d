package crcbot.writer.sections;

import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.smalltalk.Node.Return;
import crcbot.tonel.Method;
import crcbot.triage.Section;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Frameworks;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Kin;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Role;
import crcbot.writer.narration.Noun;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the class does and knows, beyond what the opening said. */
public final class Responsibilities {
  private static final int MAX_LINES = 4;
  private static final Pattern INTENT =
      Pattern.compile("(?i)\\AI(?: am|'m| represent| model) (an? [\\p{L} ,-]{8,80})\\.(?:\\s|\\z)");

  private final Evidence evidence;
  private final Deeds deeds;
  private final Study study;
  private final Kin kin;
  private final String opening;

  private Responsibilities(Evidence evidence, Deeds deeds, Study study, String opening) {
    this.evidence = evidence;
    this.deeds = deeds;
    this.study = study;
    this.kin = evidence.kin();
    this.opening = opening;
  }

  public static List<String> of(Evidence evidence, Deeds deeds, Study study, String opening) {
    Responsibilities all = new Responsibilities(evidence, deeds, study, opening);
    if (evidence.role() == Role.EXAMPLES) {
      return MinorDuties.ofExamples(evidence).stream().toList();
    }
    deeds.forgetAbstract();
    List<String> contract = all.contract().stream().toList();
    List<String> lines =
        Stream.of(
                all.inheritedIntent(),
                all.byRole(),
                all.doing(2),
                all.collecting(),
                all.doing(3),
                evidence.isMostlyData() ? all.knowing() : Optional.<String>empty(),
                all.announcing(),
                all.abilities(),
                all.delegating(),
                all.lifecycle(),
                all.converting())
            .flatMap(Optional::stream)
            .limit(MAX_LINES - contract.size())
            .toList();
    if (lines.isEmpty() && contract.isEmpty()) {
      lines =
          all
              .doing(0)
              .or(all::knowing)
              .or(new MinorDuties(evidence, deeds, study, opening)::any)
              .stream()
              .toList();
    }
    return Stream.concat(lines.stream(), contract.stream()).map(Grammar::sentence).toList();
  }

  private Optional<String> byRole() {
    List<Holding> held =
        deeds.unnamed().stream()
            .filter(
                holding ->
                    evidence.role() != Role.VISITOR
                        || (holding.collected() && holding.words().isPlural()))
            .toList();
    String sentence =
        switch (evidence.role()) {
          case ERROR, NOTIFICATION -> "I carry the %s to my handler";
          case ANNOUNCEMENT -> "I carry the %s to my subscribers";
          case VISITOR -> "I collect %s as I go";
          default -> "";
        };
    return held.isEmpty() || sentence.isEmpty()
        ? Optional.empty()
        : Optional.of(sentence.formatted(Deeds.list(deeds.name(held, 4))));
  }

  private Optional<String> collecting() {
    List<Holding> searched =
        evidence.state().stream()
            .filter(
                holding ->
                    holding.isSpeakable()
                        && holding.words().isPlural()
                        && !holding.lookups().isEmpty())
            .limit(3)
            .toList();
    if (searched.isEmpty()) {
      return Optional.empty();
    }
    List<Words> things = deeds.name(searched, searched.size());
    List<String> keys =
        searched.stream()
            .flatMap(
                holding ->
                    holding.lookups().stream()
                        .filter(key -> !holding.words().singular().text().equals(key)))
            .distinct()
            .limit(3)
            .toList();
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of("I look up " + Deeds.list(things) + " by " + Grammar.list(keys, "or"));
  }

  private Optional<String> doing(int minWeight) {
    return deeds.takePhrase(minWeight).map(done -> "I " + done);
  }

  private Optional<String> announcing() {
    return evidence.state().stream()
        .filter(Holding::notified)
        .findFirst()
        .map(
            holding -> {
              deeds.name(List.of(holding), 1);
              List<String> sent =
                  study.fields().usesIn(evidence.subject(), holding.field()).received().stream()
                      .flatMap(use -> CollectionMessages.sentToElements(use.node()).stream())
                      .distinct()
                      .toList();
              return "I notify my "
                  + holding.words().text()
                  + " with "
                  + Grammar.some(Grammar.selectors(sent), 3, "more");
            });
  }

  /** The variable that most messages are passed on to, and those messages. */
  static Optional<Map.Entry<Field, List<String>>> forwarding(Evidence evidence, Study study) {
    Map<Field, List<String>> forwarded = new LinkedHashMap<>();
    for (Message message : evidence.messages()) {
      Summaries.forwardedTo(message.method(), study)
          .ifPresent(
              field ->
                  forwarded
                      .computeIfAbsent(field, key -> new ArrayList<>())
                      .add(message.selector()));
    }
    return forwarded.entrySet().stream()
        .max(Comparator.comparingInt(entry -> entry.getValue().size()));
  }

  private Optional<String> delegating() {
    return forwarding(evidence, study)
        .filter(target -> target.getValue().size() >= 2)
        .map(
            target ->
                "I delegate "
                    + Grammar.some(Grammar.selectors(target.getValue()), 3, "more")
                    + " to "
                    + Noun.ofField(target.getKey()).text());
  }

  private Optional<String> lifecycle() {
    List<String> states =
        evidence.instanceMethods().stream()
            .filter(
                method ->
                    !Message.isConstant(method)
                        && !study.fields().isAccessor(method)
                        && method.body().statements().stream()
                            .noneMatch(statement -> statement instanceof Return))
            .map(Method::selector)
            .sorted(
                Comparator.comparing(
                    verb ->
                        !Set.of("open", "start", "enable", "show", "activate", "commit")
                            .contains(verb)))
            .flatMap(verb -> Lexicon.participle(verb).stream())
            .toList();
    return states.size() < 2
        ? Optional.empty()
        : Optional.of("I can be " + Grammar.first(states, 4));
  }

  private Optional<String> abilities() {
    Predicate<String> implemented =
        selector ->
            evidence
                .subject()
                .method(selector, false)
                .filter(
                    method ->
                        !Message.isConstant(method)
                            && !Study.isAbstract(method)
                            && !Study.isRefused(method))
                .isPresent();
    return Frameworks.abilities(implemented).stream().findFirst().map(ability -> "I " + ability);
  }

  private Optional<String> converting() {
    List<String> forms =
        evidence.instanceMethods().stream()
            .filter(
                method ->
                    method.selector().matches("as\\p{Lu}\\w*")
                        && !Message.isConstant(method)
                        && !Study.isAbstract(method))
            .map(method -> Words.of(method.selector()).from(1))
            .filter(Words::isNoun)
            .map(Words::indefinite)
            .limit(3)
            .toList();
    return forms.isEmpty()
        ? Optional.empty()
        : Optional.of("I convert myself to " + Grammar.list(forms, "or"));
  }

  private Optional<String> knowing() {
    List<Holding> left = deeds.unnamed();
    boolean continues =
        left.size() < evidence.state().stream().filter(Holding::isSpeakable).count()
            && opening.matches(".*\\b(holds?|keeps?|with its|by its|carry)\\b.*");
    if (left.size() < (evidence.isMostlyData() && !continues ? 1 : 2)
        || (continues && left.size() > 4)
        || (left.size() > 8 && !evidence.isMostlyData())) {
      return Optional.empty();
    }
    return Optional.of(
        "I "
            + (continues ? "also " : "")
            + (evidence.isMostlyData() ? "know my " : "keep my ")
            + Deeds.list(deeds.name(left, 5)));
  }

  private Optional<String> contract() {
    if (kin.required().isEmpty()) {
      return Optional.empty();
    }
    List<String> required =
        kin.required().stream()
            .map(
                method ->
                    (method.classSide() ? "the class-side " : "")
                        + Grammar.selector(method.selector()))
            .distinct()
            .toList();
    String messages =
        Grammar.some(required, required.size() == 5 ? 5 : 4, "my other abstract methods");
    String caller =
        kin.callers().isEmpty() || required.size() > 1
            ? ""
            : ", which I send from " + Grammar.selector(kin.callers().get(0));
    return Optional.of(
        (evidence.subject().isTrait() ? "I require my users" : "I expect my subclasses")
            + " to implement "
            + messages
            + caller);
  }

  /** What the superclass's author says that it is. Our own cards would only echo themselves. */
  private Optional<String> inheritedIntent() {
    return study
        .hierarchy()
        .superclass(evidence.subject())
        .filter(
            above ->
                !kin.superclass().isEmpty()
                    && !above.comment().contains(Section.RESPONSIBILITY.heading())
                    && !above.comment().contains(Section.KEY_MESSAGES.heading()))
        .flatMap(above -> INTENT.matcher(above.comment().strip()).results().findFirst())
        .map(match -> match.group(1))
        .filter(
            intent ->
                !intent.matches(
                        "(?i).*\\b(abstract|base|root|super\\w*|class|sub\\w+|common|generic|basic|simple|default|my|me|I)\\b.*")
                    && !intent.matches(".*\\p{Lu}.*"))
        .map(intent -> "Like every " + Grammar.code(kin.superclass()) + ", I represent " + intent);
  }
}
