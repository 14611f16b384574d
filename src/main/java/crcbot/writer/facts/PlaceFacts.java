package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Field;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whose a class is. A general class may happen to have one client in its project, so a client
 * counts only if their names or their ties show that the two belong together.
 */
final class PlaceFacts {
  private static final int MAX_REFERRERS = 100;

  private final Evidence evidence;
  private final ClassInfo subject;
  private final Study study;

  PlaceFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.subject = evidence.subject();
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "owner" -> owner().map(ClassFacts::instance);
      case "maker" -> maker().map(Grammar::code);
      case "user" -> owner().map(ClassFacts::instance).or(() -> maker().map(Grammar::code));
      case "client" ->
          ClassFacts.only(evidence.clients())
              .map(Tie::className)
              .filter(
                  client ->
                      isServed(client)
                          && namers().size() <= 1
                          && !study.types().isKindOf(subject.name(), client))
              .map(Grammar::code);
      case "users" -> ClassFacts.list(Grammar.codes(users()), 2);
      case "container" -> holder(Tie.Link.COLLECTS).map(Tie::className).map(ClassFacts::instance);

      case "member" -> FamilyOwner.collection(subject, study).flatMap(this::asMember);
      case "served" -> ClassFacts.only(namers()).filter(this::isNamedAfter).map(Grammar::code);
      case "view" -> view().map(Grammar::code);
      case "view-named" ->
          ClassFacts.flag(
              view()
                  .filter(
                      view ->
                          study
                              .nounOf(view)
                              .text()
                              .startsWith(evidence.noun().upTo(evidence.noun().size() - 1).text()))
                  .isPresent());
      case "part-name" -> view().flatMap(this::nameWithin);
      case "tests" -> onlyTests();
      case "pool-users" -> ClassFacts.some(Grammar.codes(poolUsers()), 2, "others");
      default -> throw new IllegalArgumentException("no such fact: place." + name);
    };
  }

  private Optional<String> owner() {
    return holder(Tie.Link.HOLDS)
        .or(() -> holder(Tie.Link.DEFAULTS))
        .map(Tie::className)
        .filter(name -> !name.startsWith(subject.name()))
        .or(
            () ->
                FamilyOwner.of(subject, study)
                    .filter(
                        owner ->
                            namers().stream()
                                .allMatch(namer -> study.types().isKindOf(namer, owner))))
        .filter(this::isServed);
  }

  /** The one class that both makes and keeps it. */
  private Optional<Tie> holder(Tie.Link link) {
    List<Tie> holders =
        evidence.clientsThat(link).stream()
            .filter(tie -> link == Tie.Link.DEFAULTS || tie.has(Tie.Link.CREATES))
            .toList();
    return ClassFacts.only(holders)
        .filter(
            tie -> namers().size() <= 2 && (belongsTo(tie.className()) || isKeptByName(tie, link)));
  }

  /** Whether a class of its own package, and of another kind, names the variable after it. */
  private boolean isKeptByName(Tie holder, Tie.Link link) {
    String head = study.nounOf(subject.name()).last();
    return isNeighbour(holder.className())
        && !study.nounOf(holder.className()).last().equals(head)
        && holder.names(link).stream()
            .anyMatch(variable -> Words.of(variable).singular().last().equals(head));
  }

  /** As {@code CartSkin} is after {@code Cart}. */
  private boolean isNamedAfter(String client) {
    return subject.name().startsWith(client)
        && Words.of(subject.name().substring(client.length())).size() == 1;
  }

  private boolean isNeighbour(String className) {
    return study
        .codebase()
        .find(className)
        .filter(found -> found.packageName().equals(subject.packageName()))
        .isPresent();
  }

  private Optional<String> maker() {
    return ClassFacts.only(evidence.clientsThat(Tie.Link.CREATES))
        .map(Tie::className)
        .filter(
            name ->
                namers().equals(List.of(name))
                    && evidence.namers() == 1
                    && belongsTo(name)
                    && isServed(name));
  }

  private List<String> users() {
    List<String> namers = namers();
    boolean close =
        namers.size() <= 2
            && namers.stream()
                .allMatch(
                    name ->
                        belongsTo(name)
                            && evidence.clientsThat(Tie.Link.CREATES).stream()
                                .anyMatch(tie -> tie.className().equals(name)));
    return close ? namers : List.of();
  }

  /** They share a word beyond their kind, or the client is the plainer of two in one package. */
  private boolean belongsTo(String client) {
    Words own = Title.spoken(subject.name(), study);
    Words other = study.nounOf(client);
    if (own.last().equals(other.last())) {
      return own.size() > 1 && other.size() == 1;
    }
    return own.all().stream().anyMatch(other.all()::contains)
        || subject.name().startsWith(client)
        || (isNeighbour(client)
            && other.size() <= own.size()
            && evidence.kin().superclass().isEmpty());
  }

  /** A trait is no one's client, and a sibling only borrows it. */
  private boolean isServed(String client) {
    return study
        .codebase()
        .find(client)
        .filter(
            found ->
                found.isTrait()
                    || (!evidence.kin().superclass().isEmpty()
                        && found.superclassName().equals(subject.superclassName())))
        .isEmpty();
  }

  /** The classes that name it, other than its relatives, tests and examples. */
  private List<String> namers() {
    return study.codebase().referrers(subject.name()).stream()
        .limit(study.codebase().isDuplicated(subject.name()) ? 0 : MAX_REFERRERS)
        .filter(method -> !study.isTest(method) && !Bodies.isExample(method))
        .map(Method::className)
        .distinct()
        .filter(
            name ->
                study.isNotable(name, subject)
                    && !study.types().isKindOf(name, subject.name())
                    && !study.types().isKindOf(subject.name(), name))
        .toList();
  }

  /** "the 'push' instruction in a `Block`", for a class that is only called push. */
  private Optional<String> asMember(Field home) {
    Words noun = Title.spoken(subject.name(), study);
    String kind = Words.of(home.name()).singular().last();
    boolean reads =
        noun.size() <= 4
            && !noun.all().contains(kind)
            && noun.all().stream()
                .allMatch(
                    word ->
                        Words.isWord(word) || Lexicon.isVerb(word) || Lexicon.isFunctionWord(word));
    return Optional.of(
            "the '" + noun.text() + "' " + kind + " in " + ClassFacts.instance(home.owner().name()))
        .filter(any -> reads);
  }

  /** The one presenter that names it. */
  private Optional<String> view() {
    return ClassFacts.only(
            namers().stream()
                .filter(
                    name ->
                        study
                            .codebase()
                            .find(name)
                            .filter(found -> Role.of(found, study) == Role.PRESENTER)
                            .isPresent())
                .toList())
        .filter(view -> evidence.role() != Role.PRESENTER || isPartOf(view));
  }

  /** Its name without the words that it shares with its host's. */
  private Optional<String> nameWithin(String host) {
    List<String> shared =
        Stream.concat(Title.spoken(host, study).all().stream(), Stream.of("presenter")).toList();
    Words rest = Title.without(Title.spoken(subject.name(), study), shared);
    return Optional.of(rest.text())
        .filter(
            any ->
                !rest.isEmpty()
                    && rest.size() <= 3
                    && !Lexicon.isOnlyVerb(rest.last())
                    && rest.all().stream().allMatch(Words::isWord));
  }

  /** The tests that name it, if nothing else does. */
  private Optional<String> onlyTests() {
    List<Method> referrers =
        study.codebase().referrers(subject.name()).stream()
            .filter(method -> !method.className().equals(subject.name()))
            .toList();
    return ClassFacts.some(
            Grammar.codes(referrers.stream().map(Method::className).distinct().toList()),
            1,
            "others")
        .filter(
            any ->
                referrers.stream()
                    .allMatch(method -> study.isTest(method) || Bodies.isExample(method)));
  }

  private List<String> poolUsers() {
    return study.codebase().classes().stream()
        .filter(
            each ->
                each.header().pools().contains(subject.name())
                    && study.isNotable(each.name(), subject))
        .map(ClassInfo::name)
        .distinct()
        .toList();
  }

  /** A presenter that is opened, or only made to be asked something, is no part of its maker. */
  private boolean isPartOf(String view) {
    return evidence.clientsThat(Tie.Link.OPENS).isEmpty()
        && Stream.of(
                Tie.Link.HOLDS,
                Tie.Link.COLLECTS,
                Tie.Link.EMBEDS,
                Tie.Link.DEFAULTS,
                Tie.Link.ADOPTS,
                Tie.Link.NAMES,
                Tie.Link.ANSWERS,
                Tie.Link.LISTS)
            .flatMap(link -> evidence.clientsThat(link).stream())
            .anyMatch(tie -> tie.className().equals(view));
  }
}
