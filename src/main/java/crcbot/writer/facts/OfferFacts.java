package crcbot.writer.facts;

import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Audience;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Kin;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Tie;
import crcbot.writer.evidence.Timing;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Rows of public messages that offer clients one service: subscribing, plugging in, creating. */
final class OfferFacts {
  private static final int MAX_NAMED = 3;

  private final Evidence evidence;
  private final Study study;

  OfferFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "subscriptions" -> row(OfferFacts::subscribes, 1);
      case "blocks" -> row(this::storesABlock, 2);
      case "products" -> products();
      default -> throw new IllegalArgumentException("no such fact: offer." + name);
    };
  }

  private Optional<String> row(Predicate<Method> wanted, int least) {
    List<String> selectors =
        evidence.instanceMethods().stream().filter(wanted).map(Method::selector).toList();
    return ClassFacts.list(Grammar.selectors(selectors), MAX_NAMED)
        .filter(any -> selectors.size() >= least)
        .map(text -> selectors.size() > MAX_NAMED ? "messages such as " + text : text);
  }

  /** A block that is evaluated on the spot is not kept for later events. */
  private static boolean subscribes(Method method) {
    return method.selector().matches("when\\p{Lu}\\w+Do:")
        && method.sends().stream()
            .noneMatch(
                send ->
                    send.receiver().isVariable(method.parameters().get(0))
                        && !Timing.isDeferred(send, method)
                        && send.selector().matches("value.*|cull:.*"));
  }

  private boolean storesABlock(Method method) {
    return method.parameters().size() == 1
        && method.parameters().get(0).matches(".*(Block|Closure|Valuable)")
        && study
            .fields()
            .writtenBy(method)
            .filter(field -> Words.isWord(Words.of(field.name()).last()))
            .isPresent();
  }

  /** "kinds of `Report`, such as `A` and `B`", if handing those out is much of what it does. */
  private Optional<String> products() {
    Set<String> offered =
        evidence.messages().stream()
            .filter(message -> message.audience() != Audience.ITSELF)
            .map(Message::selector)
            .collect(Collectors.toSet());
    Map<String, List<String>> bySuperclass = new TreeMap<>();
    evidence.partners().stream()
        .filter(tie -> tie.names(Tie.Link.ANSWERS).stream().anyMatch(offered::contains))
        .flatMap(tie -> study.codebase().find(tie.className()).stream())
        .filter(made -> !Kin.isBland(made.superclassName()))
        .forEach(
            made ->
                bySuperclass
                    .computeIfAbsent(made.superclassName(), key -> new ArrayList<>())
                    .add(made.name()));
    return bySuperclass.entrySet().stream()
        .filter(
            family ->
                family.getValue().size() >= MAX_NAMED
                    && 3 * family.getValue().size() >= offered.size())
        .max(Comparator.comparingInt(family -> family.getValue().size()))
        .map(
            family ->
                "kinds of "
                    + Grammar.code(family.getKey())
                    + ", such as "
                    + Grammar.first(Grammar.codes(family.getValue()), 2));
  }
}
