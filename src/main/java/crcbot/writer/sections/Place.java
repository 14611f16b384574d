package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Activity;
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
                                && evidence.clients().size() <= 2));
  }

  private Optional<Tie> maker() {
    return only(evidence.clientsThat(Tie.Link.CREATES))
        .filter(tie -> !tie.className().equals(evidence.subject().superclassName()));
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

  /** "one of the items of a `Cart`", or "the cart of a `Shop`". */
  Optional<String> asPart() {
    return holder(Tie.Link.COLLECTS)
        .flatMap(
            tie ->
                variable(tie, Tie.Link.COLLECTS)
                    .filter(Words::isPlural)
                    .map(words -> "one of the " + words.text() + " of " + instance(tie)))
        .or(
            () ->
                holder(Tie.Link.HOLDS)
                    .flatMap(
                        tie ->
                            variable(tie, Tie.Link.HOLDS)
                                .map(words -> "the " + words.text() + " of " + instance(tie))));
  }

  private static Optional<Words> variable(Tie tie, Tie.Link link) {
    return Optional.of(tie.names(link))
        .filter(names -> names.size() == 1)
        .map(names -> Words.of(names.get(0)))
        .filter(Words::isNoun);
  }

  /** "that `Shop` uses to ship orders", or "that `Shop` creates", after a noun for it. */
  Optional<String> asMade() {
    return maker()
        .map(
            tie -> {
              List<String> places = tie.names(Tie.Link.CREATES);
              String client = Grammar.code(tie.className());
              Optional<String> purpose =
                  places.size() == 1
                      ? Activity.purposeOf(places.get(0), evidence.noun())
                      : Optional.empty();
              List<String> answering = tie.names(Tie.Link.ANSWERS);
              if (answering.size() == places.size()) {
                return "that "
                    + client
                    + " hands out from "
                    + Grammar.first(Grammar.selectors(answering), 2);
              }
              return "that "
                  + client
                  + purpose.map(phrase -> " uses to " + phrase).orElse(" creates");
            });
  }
}
