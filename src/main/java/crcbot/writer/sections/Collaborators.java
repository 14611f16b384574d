package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Accessors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.writer.evidence.Tie.Link;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The few classes that matter most to this one, each with what passes between them. */
public final class Collaborators {
  private static final int MAX_ENTRIES = 4;
  private static final int MAX_NAMES = 3;

  /** Less than this is a stray message or two, which is no collaboration. */
  private static final int MIN_WEIGHT = 4;

  private static final int MAX_SELECTOR = 45;

  private Collaborators() {}

  public static List<Card.Entry> of(Evidence evidence, Study study) {
    if (evidence.role() == Role.EXAMPLES) {
      return List.of();
    }
    Map<String, Tie> clients = byName(evidence.clients());
    Map<String, Tie> partners = byName(evidence.partners());
    ToIntFunction<String> weight =
        name ->
            Stream.of(clients.get(name), partners.get(name))
                    .filter(Objects::nonNull)
                    .mapToInt(Tie::weight)
                    .sum()
                - (study.codebase().find(name).isPresent() ? 0 : 3);
    Map<String, List<String>> byText = new LinkedHashMap<>();
    Stream.concat(clients.keySet().stream(), partners.keySet().stream())
        .distinct()
        .filter(name -> weight.applyAsInt(name) >= MIN_WEIGHT)
        .sorted(Comparator.comparingInt(weight).reversed())
        .forEach(
            name -> {
              Tie client = clients.get(name);
              Tie partner = partners.get(name);
              String text =
                  Stream.of(
                          client == null
                              ? ""
                              : asClient(client, evidence.subject().name(), partner != null, study),
                          partner == null ? "" : asPartner(partner, client != null, study))
                      .filter(part -> !part.isEmpty())
                      .collect(Collectors.joining("; "));
              if (isTelling(text) && (byText.size() < MAX_ENTRIES || byText.containsKey(text))) {
                byText.computeIfAbsent(text, key -> new ArrayList<>()).add(name);
              }
            });
    List<Card.Entry> entries = new ArrayList<>();
    byText.forEach(
        (text, names) ->
            entries.add(
                new Card.Entry(
                    names.subList(0, Math.min(MAX_NAMES, names.size())),
                    (names.size() == 1 ? text : ofSeveral(text)) + ".")));
    traits(evidence, study)
        .limit(Math.max(0, MAX_ENTRIES - 1 - entries.size()))
        .forEach(entries::add);
    return entries;
  }

  private static boolean isTelling(String text) {
    return !text.isEmpty() && !text.equals("I create instances");
  }

  private static Map<String, Tie> byName(List<Tie> ties) {
    return ties.stream()
        .collect(
            Collectors.toMap(
                Tie::className, tie -> tie, (first, second) -> first, LinkedHashMap::new));
  }

  private static String ofSeveral(String text) {
    return text.startsWith("I ")
        ? text.replaceAll("\\b(one|it)\\b(?![^`]*`(?:[^`]*`[^`]*`)*[^`]*$)", "them")
            .replace(" its ", " their ")
        : "each " + text;
  }

  private static String asClient(Tie tie, String own, boolean brief, Study study) {
    List<String> deeds = new ArrayList<>();
    boolean holds = tie.has(Link.HOLDS) || tie.has(Link.COLLECTS);
    in(tie, Link.CREATES, !holds).ifPresent(where -> deeds.add("creates me" + where));
    variables(tie, Link.HOLDS).ifPresent(where -> deeds.add("holds me in " + where));
    variables(tie, Link.COLLECTS).ifPresent(where -> deeds.add("keeps me among its " + where));
    in(tie, Link.SIGNALS, true).ifPresent(where -> deeds.add("signals me" + where));
    in(tie, Link.ANNOUNCES, true).ifPresent(where -> deeds.add("announces me" + where));
    in(tie, Link.HANDLES, true).ifPresent(where -> deeds.add("handles me" + where));
    in(tie, Link.SUBSCRIBES, true).ifPresent(where -> deeds.add("subscribes to me" + where));
    if (deeds.size() < (brief ? 1 : 3)) {
      Exchanges.phrase(
              tie.names(Link.SENDS), own, deeds.isEmpty() && !brief ? 3 : 2, "me", "my", study)
          .or(
              () ->
                  deeds.isEmpty()
                      ? Exchanges.phrase(tie.names(Link.CALLS), "", 2, "my class", "", study)
                      : Optional.empty())
          .map(phrase -> phrase.replaceFirst(" ", "s "))
          .ifPresent(deeds::add);
    }
    return Grammar.list(deeds);
  }

  private static String asPartner(Tie tie, boolean brief, Study study) {
    List<String> deeds = new ArrayList<>();
    boolean several =
        tie.has(Link.COLLECTS)
            || tie.names(Link.HOLDS).size() > 1
            || (tie.has(Link.CREATES) && !tie.has(Link.HOLDS));
    variables(tie, Link.HOLDS)
        .ifPresent(
            where ->
                deeds.add(
                    "hold "
                        + (tie.names(Link.HOLDS).size() > 1 ? "one each" : "one")
                        + " in "
                        + where));
    variables(tie, Link.COLLECTS)
        .ifPresent(
            where ->
                deeds.add("keep " + (deeds.isEmpty() ? "instances" : "more") + " in " + where));
    if (deeds.isEmpty()) {
      in(tie, Link.CREATES, true).ifPresent(where -> deeds.add("create instances" + where));
    }
    in(tie, Link.SIGNALS, true).ifPresent(where -> deeds.add("signal it" + where));
    in(tie, Link.ANNOUNCES, true).ifPresent(where -> deeds.add("announce it" + where));
    in(tie, Link.HANDLES, true).ifPresent(where -> deeds.add("handle it" + where));
    in(tie, Link.SUBSCRIBES, true).ifPresent(where -> deeds.add("subscribe to it" + where));
    messages(tie, Link.VISITED, 1)
        .ifPresent(sent -> deeds.add("accept it as a visitor with " + sent));
    // Setting up what was just made is part of making it.
    List<String> sent =
        tie.names(Link.SENDS).stream()
            .filter(
                selector ->
                    !tie.has(Link.CREATES)
                        || study.codebase().implementors(selector).stream()
                            .noneMatch(method -> Accessors.written(method).isPresent()))
            .toList();
    if (!sent.isEmpty() && deeds.size() < 2 && !tie.has(Link.SIGNALS) && !tie.has(Link.ANNOUNCES)) {
      Exchanges.phrase(
              sent,
              tie.className(),
              brief || !deeds.isEmpty() ? 2 : 3,
              several ? "them" : "it",
              several ? "their" : "its",
              study)
          .ifPresent(deeds::add);
    } else if (deeds.isEmpty()) {
      messages(tie, Link.CALLS, 2).ifPresent(called -> deeds.add("call its " + called));
    }
    return deeds.isEmpty() ? "" : "I " + Grammar.list(deeds);
  }

  /** " in `#foo`", or nothing where the place would only lengthen the line. */
  private static Optional<String> in(Tie tie, Link link, boolean withPlace) {
    List<String> places =
        tie.names(link).stream()
            .filter(
                selector ->
                    withPlace && selector.length() <= MAX_SELECTOR && !selector.startsWith("_"))
            .toList();
    String where =
        places.isEmpty()
            ? ""
            : tie.names(link).size() > Math.min(places.size(), 2)
                ? " in " + Grammar.selector(places.get(0)) + " and elsewhere"
                : " in " + Grammar.list(Grammar.selectors(places));
    return tie.has(link) ? Optional.of(where) : Optional.empty();
  }

  private static Optional<String> messages(Tie tie, Link link, int most) {
    return tie.has(link)
        ? Optional.of(Grammar.first(Grammar.selectors(tie.names(link)), most))
        : Optional.empty();
  }

  private static Optional<String> variables(Tie tie, Link link) {
    return tie.has(link)
        ? Optional.of(Grammar.first(Grammar.codes(tie.names(link)), 3))
        : Optional.empty();
  }

  private static Stream<Card.Entry> traits(Evidence evidence, Study study) {
    return study.hierarchy().traits(evidence.subject()).stream()
        .limit(2)
        .flatMap(
            trait -> {
              List<String> given =
                  trait.ownMethods().stream()
                      .filter(
                          method ->
                              !method.classSide()
                                  && !Study.isAbstract(method)
                                  && !Message.isPrivate(method)
                                  && !Kernel.objectUnderstands(method.selector())
                                  && study
                                      .hierarchy()
                                      .lookup(evidence.subject(), method.selector(), false)
                                      .equals(Optional.of(method)))
                      .sorted(
                          Comparator.comparingInt(
                              method -> -study.codebase().senders(method.selector()).size()))
                      .map(Method::selector)
                      .toList();
              return given.isEmpty()
                  ? Stream.empty()
                  : Stream.of(
                      new Card.Entry(
                          trait.name(),
                          "the trait that gives me "
                              + Grammar.some(Grammar.selectors(given), 2, "more")
                              + "."));
            });
  }
}
