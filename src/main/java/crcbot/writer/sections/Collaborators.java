package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.writer.evidence.Tie.Link;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The few classes that matter most to this one, each with what passes between them. */
public final class Collaborators {
  private static final int USUAL_ENTRIES = 3;
  private static final int MAX_ENTRIES = 4;
  private static final int MAX_NAMES = 3;
  private static final int MAX_TEXT = 100;

  /** Holding and using a class, or more: only such a tie earns a line beyond the usual ones. */
  private static final int CLOSE = 10;

  /** Less than this is a stray message or two, which is no collaboration. */
  private static final int MIN_WEIGHT = 3;

  /** A class of another project tells less about this one. */
  private static final int FOREIGN_PENALTY = 2;

  private record Line(String className, String text, boolean telling, int weight) {}

  private final Evidence evidence;
  private final Study study;
  private final Map<String, Tie> clients;
  private final Map<String, Tie> partners;

  private Collaborators(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.study = study;
    this.clients = byName(evidence.clients());
    // A grammar makes parsers in every production.
    this.partners =
        byName(
            evidence.partners().stream()
                .filter(tie -> evidence.role() != Role.GRAMMAR || !tie.isPassing())
                .toList());
  }

  public static List<Card.Entry> of(Evidence evidence, Study study) {
    return evidence.role() == Role.EXAMPLES
        ? List.of()
        : new Collaborators(evidence, study).entries();
  }

  private static Map<String, Tie> byName(List<Tie> ties) {
    Map<String, Tie> byName = new LinkedHashMap<>();
    ties.forEach(tie -> byName.put(tie.className(), tie));
    return byName;
  }

  private List<Card.Entry> entries() {
    List<Line> lines =
        Stream.concat(clients.keySet().stream(), partners.keySet().stream())
            .distinct()
            .filter(name -> !isDoubled(name))
            .map(name -> lineOn(name, Pronouns.IT))
            .filter(line -> !line.text().isEmpty() && line.weight() >= MIN_WEIGHT)
            .sorted(Comparator.comparing(Line::telling).thenComparingInt(Line::weight).reversed())
            .toList();
    Map<String, List<String>> byText = new LinkedHashMap<>();
    for (Line line : lines) {
      if (byText.containsKey(line.text()) || hasRoomFor(line, byText.keySet())) {
        byText.computeIfAbsent(line.text(), key -> new ArrayList<>()).add(line.className());
      }
    }
    List<Card.Entry> entries = new ArrayList<>();
    byText.forEach((text, names) -> entries.add(entry(names, text)));
    traits().limit(Math.max(0, USUAL_ENTRIES - 1 - entries.size())).forEach(entries::add);
    return entries;
  }

  private boolean hasRoomFor(Line line, Set<String> shown) {
    if (!line.telling()) {
      return shown.isEmpty();
    }
    // Of many that use this class in the same way, two give the idea.
    boolean mereUser = !partners.containsKey(line.className()) && line.weight() < CLOSE;
    if (mereUser && shown.stream().filter(text -> !text.contains("I ")).count() >= 2) {
      return false;
    }
    return shown.size() < (line.weight() >= CLOSE ? MAX_ENTRIES : USUAL_ENTRIES);
  }

  private Card.Entry entry(List<String> names, String text) {
    String ofAll =
        names.size() == 1
            ? text
            : text.startsWith("I ") ? lineOn(names.get(0), Pronouns.THEM).text() : "each " + text;
    return new Card.Entry(names.subList(0, Math.min(MAX_NAMES, names.size())), ofAll + ".");
  }

  /**
   * Setters make a tie look closer than it is, so only the messages worth telling count. A client
   * goes before an equal partner, as the class's own code does not show it.
   */
  private int weightOf(String name) {
    Tie client = clients.getOrDefault(name, Tie.none(name));
    Tie partner = partners.getOrDefault(name, Tie.none(name));
    int bias =
        clients.containsKey(name)
            ? 1
            : study.codebase().find(name).isPresent() ? 0 : -FOREIGN_PENALTY;
    return weightOf(client, evidence.subject().name()) + weightOf(partner, name) + bias;
  }

  private int weightOf(Tie tie, String usedClass) {
    Exchanges exchanges = new Exchanges(tie, tie.names(Link.SENDS), usedClass, study);
    return tie.weight()
        - tie.shareOf(Link.SENDS)
        + Math.min(exchanges.size(), 5)
        + (exchanges.givesOrders() ? 2 : 0);
  }

  private Line lineOn(String name, Pronouns other) {
    Tie client = clients.getOrDefault(name, Tie.none(name));
    Tie partner = partners.getOrDefault(name, Tie.none(name));
    Dealings byThem = new Dealings(client, name, evidence.subject().name(), Pronouns.ME, study);
    Dealings byMe = new Dealings(partner, evidence.subject().name(), name, other, study);
    // A visitor reads whatever it visits, so that singles out no class.
    boolean mineTell = byMe.isTelling() && !(evidence.role() == Role.VISITOR && byMe.onlyReads());
    List<String> theirs = byThem.isTelling() || !mineTell ? byThem.clauses() : List.of();
    List<String> mine = mineTell || theirs.isEmpty() ? byMe.clauses() : List.of();
    if (String.join("", theirs).length() + String.join("", mine).length() > MAX_TEXT
        && !theirs.isEmpty()
        && !mine.isEmpty()) {
      // What the owner of the two sends matters more than what it is sent back.
      boolean iOwn =
          partner.has(Link.CREATES) && !(client.has(Link.CREATES) && client.has(Link.HOLDS));
      theirs = iOwn ? byThem.briefly() : theirs;
      mine = iOwn ? mine : byMe.briefly();
    }
    boolean visits = partner.has(Link.VISITED) && theirs.isEmpty();
    if (visits) {
      theirs = List.of("visit me with " + Grammar.selector(partner.names(Link.VISITED).get(0)));
    }
    // Two opposites that make each other would say it twice.
    mine =
        theirs.stream().map(clause -> clause.replace(" me ", " one ")).toList().equals(mine)
            ? List.of()
            : mine;
    if (refersBack(client, partner)) {
      mine = new ArrayList<>(mine);
      mine.set(0, "refer back to it in " + Grammar.code(partner.names(Link.HOLDS).get(0)));
    }
    String first = Grammar.list(theirs.stream().map(Collaborators::thirdPerson).toList());
    String second =
        mine.isEmpty()
            ? ""
            : theirs.isEmpty() ? withTrait(mine, partner) : "I " + Grammar.list(mine);
    return new Line(
        name,
        first.isEmpty() || second.isEmpty() ? first + second : first + "; " + second,
        byThem.isTelling() || mineTell || visits,
        weightOf(name));
  }

  private static boolean refersBack(Tie client, Tie partner) {
    return client.has(Link.CREATES)
        && partner.names(Link.HOLDS).size() == 1
        && partner.names(Link.HOLDS).equals(client.names(Link.INTRODUCES))
        && !partner.has(Link.CREATES)
        && !partner.has(Link.COLLECTS);
  }

  /** A trait has no instances to hold: it is what the held objects can do. */
  private String withTrait(List<String> clauses, Tie partner) {
    List<String> variables = partner.names(partner.has(Link.HOLDS) ? Link.HOLDS : Link.COLLECTS);
    if (variables.isEmpty()
        || study.codebase().find(partner.className()).filter(ClassInfo::isTrait).isEmpty()) {
      return "I " + Grammar.list(clauses);
    }
    return "the trait that I expect of my "
        + Grammar.first(Grammar.codes(variables), MAX_NAMES)
        + (clauses.size() > 1 ? "; I " + Grammar.list(clauses.subList(1, clauses.size())) : "");
  }

  private static String thirdPerson(String clause) {
    int space = clause.indexOf(' ');
    return Grammar.thirdPerson(clause.substring(0, space))
        + clause.substring(space).replaceFirst("^ and answer ", " and answers ");
  }

  private Stream<Card.Entry> traits() {
    return study.hierarchy().traits(evidence.subject()).stream()
        .limit(2)
        .flatMap(trait -> traitEntry(trait).stream());
  }

  private Optional<Card.Entry> traitEntry(ClassInfo trait) {
    List<String> given =
        trait.ownMethods().stream()
            .filter(
                method ->
                    !method.classSide()
                        && !Bodies.isAbstract(method)
                        && !Message.isPrivate(method)
                        && !Message.isConstant(method)
                        && !method.selector().startsWith("accept")
                        && !Kernel.objectUnderstands(method.selector())
                        && study.fields().writtenBy(method).isEmpty()
                        && !Words.of(trait.name())
                            .all()
                            .containsAll(Words.of(method.selector()).all())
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
        ? Optional.empty()
        : Optional.of(
            new Card.Entry(
                trait.name(),
                "the trait that gives me "
                    + Grammar.some(Grammar.selectors(given), 2, "more")
                    + "."));
  }

  /** A variable's class and that of its first value are one partner; the closer tie tells it. */
  private boolean isDoubled(String name) {
    Tie tie = partners.getOrDefault(name, Tie.none(name));
    return !clients.containsKey(name)
        && !tie.variables().isEmpty()
        && partners.values().stream()
            .anyMatch(
                other ->
                    other.has(Link.CREATES) != tie.has(Link.CREATES)
                        && weightOf(other.className()) > weightOf(name)
                        && other.variables().containsAll(tie.variables())
                        && (study.types().isKindOf(other.className(), name)
                            || study.types().isKindOf(name, other.className()))
                        && !(tie.has(Link.COLLECTS) && tie.has(Link.ORDERS)));
  }
}
