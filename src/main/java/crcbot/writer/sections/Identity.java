package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Tie;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An opening that places the class: what it is, whose it is, and what it holds. It serves where no
 * one deed speaks for the class.
 */
final class Identity {
  private static final Set<String> RECORDS = Set.of("info", "information", "data");

  private final Evidence evidence;
  private final Deeds deeds;
  private final Place place;
  private final Words noun;

  Identity(Evidence evidence, Deeds deeds) {
    this.evidence = evidence;
    this.deeds = deeds;
    this.place = new Place(evidence);
    this.noun = speakable(evidence.noun());
  }

  /** The whole name if it reads as a noun, else its last word. A part between could mislead. */
  private static Words speakable(Words name) {
    Words whole = name.asSpoken();
    Words head = whole.from(whole.size() - 1);
    if (whole.isNoun()
        && !whole.first().equals("abstract")
        && (whole.size() < 3 || !Lexicon.isVerb(whole.first()) || whole.isPlural())) {
      return whole;
    }
    return head.isNoun()
            && !Lexicon.isVerb(whole.first())
            && whole.beforeFunctionWord().size() == whole.size()
        ? head
        : Words.of("");
  }

  /** "am a name resolver that finds classes", as a deed alone may not tell what the class is. */
  String byDeed(Deeds.Deed deed) {
    String client = deed.its().matches(".*(, and |its ).*") ? "" : place.forClient();
    return noun.isEmpty() || noun.isPlural()
        ? deed.mine() + client
        : "am " + noun.indefinite() + " that " + deed.its() + client;
  }

  /** "am the metadata of a `Shop`", or "represent the summary that `Shop` answers to `#report`". */
  Optional<String> byPlace() {
    String verb = noun.isPlural() ? "hold " : evidence.isMostlyData() ? "represent " : "am ";
    Optional<String> made =
        place
            .asMade()
            .filter(text -> !noun.isEmpty())
            .map(text -> "the " + noun.text() + " " + text);
    return place.asPart(noun).or(() -> made).map(identity -> verb + identity + contents());
  }

  private String contents() {
    Optional<String> wrapped =
        evidence.partners().stream()
            .filter(
                tie ->
                    tie.has(Tie.Link.HOLDS)
                        && tie.names(Tie.Link.HOLDS)
                            .get(0)
                            .matches("(wrapped|decorated|delegate).*"))
            .findFirst()
            .map(tie -> ", and wrap " + Grammar.withArticle(Grammar.code(tie.className())));
    if (wrapped.isPresent() || !evidence.isMostlyData() || deeds.unnamed().size() < 2) {
      return wrapped.orElse("");
    }
    return (noun.isPlural() ? ", such as the " : ", with its ")
        + Deeds.list(deeds.name(deeds.unnamed(), 4));
  }

  /** "describe a book by its title and author". */
  Optional<String> byState() {
    Words thing =
        RECORDS.contains(noun.last()) && noun.size() > 1 ? noun.upTo(noun.size() - 1) : noun;
    boolean agent =
        Stream.of("", "e")
            .anyMatch(
                ending ->
                    thing.last().matches(".*(er|or)")
                        && Lexicon.isVerb(thing.last().replaceFirst("(er|or)$", ending)));
    if (!thing.isNoun() || deeds.unnamed().size() < 2 || agent) {
      return Optional.empty();
    }
    String held = Deeds.list(deeds.name(deeds.unnamed(), 4));
    return Optional.of(
        thing.isPlural()
            ? "hold " + thing.text() + " such as the " + held
            : (evidence.isMostlyData()
                    ? "describe " + thing.indefinite() + " by its "
                    : "represent " + thing.indefinite() + " with its ")
                + held);
  }

  /** "am the formatter that `Shop` and `Till` use". */
  Optional<String> byClients() {
    List<String> clients =
        evidence.clients().stream()
            .filter(tie -> tie.weight() >= 5)
            .map(tie -> Grammar.code(tie.className()))
            .toList();
    List<String> makers =
        evidence.clientsThat(Tie.Link.CREATES).stream()
            .map(tie -> Grammar.code(tie.className()))
            .toList();
    if (!noun.isEmpty() && makers.size() > 1) {
      return Optional.of(
          (noun.isPlural() ? "hold the " : "am the ")
              + noun.text()
              + " that "
              + Grammar.some(makers, 2, "others")
              + " create"
              + contents());
    } else if (noun.isEmpty() || clients.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        (noun.isPlural() ? "hold the " : "am the ")
            + noun.text()
            + " that "
            + Grammar.some(clients, 2, "others")
            + (clients.size() == 1 ? " works with" : " work with"));
  }
}
