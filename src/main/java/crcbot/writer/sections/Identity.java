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

  /** A long name that starts with one of these is an order, as in "update database version". */
  private static final Set<String> IMPERATIVES =
      Set.of(
          "update", "copy", "move", "reset", "check", "set", "push", "pull", "inline", "split",
          "merge", "switch", "run");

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

  /** The whole name if it reads as a noun, else nothing. A part of it could mislead. */
  private static Words speakable(Words name) {
    Words whole = name.asSpoken();
    boolean isClause =
        whole.all().stream()
            .anyMatch(
                word ->
                    Lexicon.isFunctionWord(word)
                        || Grammar.baseForm(word).filter(Lexicon::isOnlyVerb).isPresent());
    boolean reads = !isClause && (whole.isNoun() || (whole.size() == 5 && whole.from(1).isNoun()));
    boolean orders = whole.size() >= 3 && IMPERATIVES.contains(whole.first());
    boolean prefixed = name.first().matches("\\p{Lu}{4,}") && !Words.isKnownAcronym(name.first());
    if (reads && !orders && !prefixed && !whole.first().equals("abstract")) {
      return whole;
    }
    // Options are options, whatever they are for.
    return Set.of("options", "settings", "arguments").contains(whole.last())
        ? whole.from(whole.size() - 1)
        : Words.of("");
  }

  /** "am a name resolver that finds classes", as a deed alone may not tell what the class is. */
  String byDeed(Deeds.Deed deed) {
    String client = place.forClientAfter(deed.its());
    return noun.isEmpty() || noun.isPlural()
        ? deed.mine() + client
        : "am " + noun.indefinite() + " that " + deed.its() + client;
  }

  /** "am the metadata of a `Shop`", or "represent the summary that `Shop` answers to `#report`". */
  Optional<String> byPlace() {
    String verb = noun.isPlural() ? "hold " : evidence.isMostlyData() ? "represent " : "am ";
    String name =
        noun.isEmpty() && !evidence.kin().superclass().isEmpty()
            ? Grammar.code(evidence.kin().superclass())
            : noun.text();
    Optional<String> made =
        place.asMade().filter(text -> !name.isEmpty()).map(text -> "the " + name + " " + text);
    return place
        .asPart(noun)
        .or(() -> made)
        .map(identity -> (noun.isEmpty() ? "am " : verb) + identity);
  }

  /** "represent a book with its title and author". */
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
            : "represent " + thing.indefinite() + " with its " + held);
  }

  /** "am the formatter that `Shop` and `Till` create". */
  Optional<String> byMakers() {
    List<String> makers =
        evidence.clientsThat(Tie.Link.CREATES).stream()
            .map(tie -> Grammar.code(tie.className()))
            .toList();
    return noun.isEmpty() || makers.size() < 2
        ? Optional.empty()
        : Optional.of(
            (noun.isPlural() ? "hold the " : "am the ")
                + noun.text()
                + " that "
                + Grammar.some(makers, 2, "others")
                + " create");
  }

  /** "am a stream consumer with a name and a group". */
  String holding(String things) {
    return noun.isEmpty() || noun.isPlural()
        ? "hold " + things
        : "am " + noun.indefinite() + " with " + things;
  }

  /** "am the clock that clients share through `#current`". */
  Optional<String> shared(String getter) {
    return noun.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (noun.isPlural() ? "hold the " : "am the ")
                + noun.text()
                + " that clients share through "
                + Grammar.selector(getter));
  }

  /** "am a copy-on-write tree that wraps a `Tree`". */
  String wrapping(String wrapped) {
    return noun.isEmpty() || noun.isPlural() || wrapped.endsWith(noun.last())
        ? "wrap " + wrapped
        : "am " + noun.indefinite() + " that wraps " + wrapped;
  }
}
