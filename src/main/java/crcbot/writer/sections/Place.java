package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Tie;
import java.util.List;
import java.util.Optional;

/** Where a class stands in its project, as seen from the one client that it clearly belongs to. */
final class Place {
  private final Evidence evidence;

  Place(Evidence evidence) {
    this.evidence = evidence;
  }

  /** Its only holder, or the only one that also creates it. */
  private Optional<Tie> holder(Tie.Link link) {
    List<Tie> holders = evidence.clientsThat(link);
    List<Tie> makers = holders.stream().filter(tie -> tie.has(Tie.Link.CREATES)).toList();
    return only(makers)
        .or(
            () ->
                only(holders)
                    .filter(
                        tie ->
                            evidence.clientsThat(Tie.Link.CREATES).isEmpty()
                                && evidence.clients().size() <= 2))
        .filter(
            tie ->
                !tie.className().startsWith(evidence.subject().name())
                    || link == Tie.Link.COLLECTS);
  }

  private Optional<Tie> maker() {
    return only(evidence.clientsThat(Tie.Link.CREATES))
        .filter(
            tie ->
                !tie.className().equals(evidence.subject().superclassName())
                    && evidence.namers() == 1
                    && evidence.clients().stream().filter(client -> client.weight() >= 4).count()
                        <= 2
                    && !isGeneral());
  }

  /** A big class that serves one small one is more likely a library's, made by its users too. */
  private boolean isGeneral() {
    return evidence.clientsThat(Tie.Link.CREATES).stream()
        .anyMatch(
            tie ->
                Words.of(tie.className()).size() > Words.of(evidence.subject().name()).size() + 1);
  }

  private static Optional<Tie> only(List<Tie> ties) {
    return ties.size() == 1 ? Optional.of(ties.get(0)) : Optional.empty();
  }

  /** "a `Shop`". */
  Optional<String> owner() {
    return holder(Tie.Link.HOLDS).map(Place::instance);
  }

  private static String instance(Tie tie) {
    return Grammar.withArticle(Grammar.code(tie.className()));
  }

  /** " for a `Shop`", or nothing. */
  String forClient() {
    return owner()
        .or(() -> maker().map(tie -> Grammar.code(tie.className())))
        .map(client -> " for " + client)
        .orElse("");
  }

  /** As {@link #forClient}, unless a reader could take it to belong to only part of the deed. */
  String forClientAfter(String deed) {
    return deed.matches(".*(, and |its ).*") ? "" : forClient();
  }

  /**
   * "one of the items of a `Cart`", or "the cart of a `Shop`", by the class's own noun if it fits.
   */
  Optional<String> asPart(Words noun) {
    return holder(Tie.Link.COLLECTS)
        .flatMap(
            tie ->
                variable(tie, Tie.Link.COLLECTS)
                    .filter(
                        words -> words.isPlural() && words.singular().last().equals(noun.last()))
                    .map(
                        words ->
                            "one of the "
                                + (noun.size() > words.size() && words.size() == 1
                                        ? noun.plural()
                                        : words)
                                    .text()
                                + " of "
                                + instance(tie)))
        .or(
            () ->
                holder(Tie.Link.HOLDS)
                    .flatMap(
                        tie ->
                            variable(tie, Tie.Link.HOLDS)
                                .filter(words -> noun.all().contains(words.last()))
                                .map(
                                    words ->
                                        "the "
                                            + (noun.size() > words.size() ? noun : words).text()
                                            + " of "
                                            + instance(tie))));
  }

  private static Optional<Words> variable(Tie tie, Tie.Link link) {
    return Optional.of(tie.names(link))
        .filter(names -> names.size() == 1)
        .map(names -> Words.of(names.get(0)))
        .filter(Words::isNoun);
  }

  /** "that `Shop` creates in `#ship`", after a noun for it. The selector tells what it is for. */
  Optional<String> asMade() {
    return maker().map(tie -> "that " + Grammar.code(tie.className()) + making(tie));
  }

  private static String making(Tie maker) {
    List<String> places = maker.names(Tie.Link.CREATES);
    String shown =
        places.stream()
            .filter(
                selector ->
                    !selector.startsWith("_")
                        && !selector.startsWith("initialize")
                        && selector.length() <= 56)
            .findFirst()
            .orElse(null);
    if (shown == null || places.size() > 3) {
      return " creates";
    }
    boolean several = places.size() > 1;
    if (maker.names(Tie.Link.ANSWERS).contains(shown)) {
      return " answers to " + (several ? "messages such as " : "") + Grammar.selector(shown);
    }
    return " creates in " + (several ? "methods such as " : "") + Grammar.selector(shown);
  }
}
