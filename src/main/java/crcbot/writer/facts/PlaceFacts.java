package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Literal;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.AuthorsWords;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a class stands in its project: whose it is, who makes it, and whom it uses. */
final class PlaceFacts {
  private static final int MAX_SITE = 70;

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
      case "owner" -> owner().map(PlaceFacts::instance);
      case "container" -> holder(Tie.Link.COLLECTS).map(Tie::className).map(PlaceFacts::instance);
      case "home" ->
          FamilyOwner.collection(subject, study)
              .map(home -> Words.of(home.name()).text() + " of " + instance(home.owner().name()));
      case "member" -> FamilyOwner.collection(subject, study).flatMap(this::asMember);
      case "part-name" -> view().flatMap(this::nameWithin);
      case "maker" -> maker().map(Tie::className).map(Grammar::code);
      case "user" ->
          owner()
              .map(PlaceFacts::instance)
              .or(() -> get("maker"))
              .or(() -> soleNamer().map(Grammar::code))
              .filter(this::isServed);
      case "users" ->
          Optional.of(namers())
              .filter(names -> !names.isEmpty() && names.size() <= 2)
              .map(names -> Grammar.list(Grammar.codes(names)));
      case "sole-users" ->
          get("users")
              .filter(
                  any ->
                      evidence.kin().heirs().isEmpty()
                          && subject.ownMethods().size() <= 30
                          && namers().stream().noneMatch(this::isGeneralBeside)
                          && namers().stream().noneMatch(user -> user.startsWith(subject.name())));
      case "use" -> Optional.of(namers().size() == 1 ? "uses" : "use");
      case "keeper" ->
          holder(Tie.Link.COLLECTS)
              .filter(tie -> tie.names(Tie.Link.COLLECTS).size() == 1)
              .map(
                  tie ->
                      instance(tie.className())
                          + " keeps in "
                          + Grammar.code(tie.names(Tie.Link.COLLECTS).get(0)));
      case "built" ->
          evidence.partners().stream()
              .filter(
                  tie ->
                      subject.name().equals(tie.className() + "Builder")
                          && tie.has(Tie.Link.CREATES))
              .findFirst()
              .map(tie -> instance(tie.className()));
      case "wrapped-by-name" ->
          evidence.partners().stream()
              .filter(
                  tie ->
                      tie.has(Tie.Link.HOLDS)
                          && !study.types().isKindOf(tie.className(), subject.superclassName())
                          && study
                              .nounOf(subject.name())
                              .text()
                              .startsWith(study.nounOf(tie.className()).text() + " "))
              .findFirst()
              .map(tie -> instance(tie.className()));
      case "site" -> site(Tie.Link.CREATES);
      case "answerer" -> site(Tie.Link.ANSWERS);
      case "job" ->
          Jobs.doneBy(subject, study)
              .map(Method::toString)
              .filter(text -> text.length() <= MAX_SITE)
              .map(Grammar::code);
      case "job-words" ->
          Jobs.doneBy(subject, study)
              .flatMap(job -> AuthorsWords.on(job, study))
              .flatMap(WorkFacts::standingAlone)
              .filter(text -> !text.contains(" my "));
      case "made" ->
          ClassFacts.some(
              evidence.partners().stream()
                  .filter(
                      tie ->
                          tie.has(Tie.Link.CREATES)
                              && !tie.has(Tie.Link.HOLDS)
                              && study.codebase().find(tie.className()).isPresent())
                  .map(tie -> Grammar.code(tie.className()))
                  .toList(),
              3,
              "more");
      case "selector" -> selectedBy();
      case "signallers" -> site(Tie.Link.SIGNALS).or(() -> names(Tie.Link.SIGNALS));
      case "announcers" -> site(Tie.Link.ANNOUNCES).or(() -> names(Tie.Link.ANNOUNCES));
      case "view" -> view().map(Grammar::code);
      case "helper" -> helper().map(PlaceFacts::instance);
      case "products" -> products();
      case "adapted" -> adapted();
      case "tests" -> onlyTests();
      case "pool-users" ->
          ClassFacts.some(
              study.codebase().classes().stream()
                  .filter(
                      each ->
                          each.header().pools().contains(subject.name())
                              && study.isNotable(each.name(), subject))
                  .map(ClassInfo::name)
                  .distinct()
                  .map(Grammar::code)
                  .toList(),
              2,
              "others");
      case "shown" -> ClassFacts.list(mostTelling(), 2);
      default -> throw new IllegalArgumentException("no such fact: place." + name);
    };
  }

  private static String instance(String className) {
    return Grammar.withArticle(Grammar.code(className));
  }

  /** A trait is no one's client, and a sibling only borrows it. */
  private boolean isServed(String mention) {
    return study
        .codebase()
        .find(mention.substring(mention.indexOf('`') + 1, mention.length() - 1))
        .filter(
            client ->
                client.isTrait()
                    || (!evidence.kin().superclass().isEmpty()
                        && client.superclassName().equals(subject.superclassName())
                        && evidence.role() != Role.PRESENTER))
        .isEmpty();
  }

  /** "the push instruction of a `Block`", for a class that is only called push. */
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
    return Optional.of("the '" + noun.text() + "' " + kind + " in " + instance(home.owner().name()))
        .filter(any -> reads);
  }

  /** Its name without the words that it shares with its host's. */
  private Optional<String> nameWithin(String host) {
    Words rest =
        Title.without(
            Title.spoken(subject.name(), study),
            Stream.concat(Title.spoken(host, study).all().stream(), Stream.of("presenter"))
                .toList());
    return Optional.of(rest.text())
        .filter(
            any ->
                !rest.isEmpty() && rest.size() <= 3 && rest.all().stream().allMatch(Words::isWord));
  }

  private Optional<String> owner() {
    return holder(Tie.Link.HOLDS)
        .map(Tie::className)
        .filter(name -> !name.startsWith(subject.name()) && !isGeneralBeside(name))
        .or(() -> FamilyOwner.of(subject, study));
  }

  /** Its only holder, or the only one that also creates it. */
  private Optional<Tie> holder(Tie.Link link) {
    List<Tie> holders = evidence.clientsThat(link);
    Optional<Tie> found =
        only(holders.stream().filter(tie -> tie.has(Tie.Link.CREATES)).toList())
            .filter(tie -> evidence.clientsThat(Tie.Link.CREATES).size() <= 2)
            .or(
                () ->
                    only(holders)
                        .filter(
                            tie ->
                                evidence.clientsThat(Tie.Link.CREATES).isEmpty()
                                    && evidence.clients().size() <= 2));
    // What the class itself creates is its part, and only points back at it.
    return found.filter(
        tie ->
            tie.has(Tie.Link.CREATES)
                || evidence.partners().stream()
                    .noneMatch(
                        partner ->
                            partner.className().equals(tie.className())
                                && partner.has(Tie.Link.CREATES)));
  }

  private Optional<Tie> maker() {
    return only(evidence.clientsThat(Tie.Link.CREATES))
        .filter(
            tie ->
                !study.hierarchy().inheritsFrom(subject, tie.className())
                    && evidence.namers() == 1
                    && evidence.clients().stream().filter(client -> client.weight() >= 4).count()
                        <= 2
                    && !isGeneralBeside(tie.className()));
  }

  /**
   * A short-named class that serves one long-named one is likely a library's, made by its users
   * too.
   */
  private boolean isGeneralBeside(String client) {
    return Words.of(client).size() > Words.of(subject.name()).size() + 1;
  }

  private static <T> Optional<T> only(List<T> items) {
    return items.size() == 1 ? Optional.of(items.get(0)) : Optional.empty();
  }

  private List<String> namers() {
    return study.codebase().referrers(subject.name()).stream()
        .limit(100)
        .filter(
            method ->
                !study.codebase().isDuplicated(subject.name())
                    && !study.isTest(method)
                    && !Study.isExample(method))
        .map(Method::className)
        .distinct()
        .filter(
            name ->
                study.isNotable(name, subject)
                    && !study.types().isKindOf(name, subject.name())
                    && !study.types().isKindOf(subject.name(), name))
        .toList();
  }

  private Optional<String> soleNamer() {
    return only(namers()).filter(name -> evidence.namers() == 1 && !isGeneralBeside(name));
  }

  /** The one presenter or other user interface that names it. */
  private Optional<String> view() {
    return only(
        namers().stream()
            .filter(
                name ->
                    study
                        .codebase()
                        .find(name)
                        .filter(found -> Role.of(found, study) == Role.PRESENTER)
                        .isPresent())
            .toList());
  }

  private Optional<String> names(Tie.Link link) {
    List<String> names =
        evidence.clientsThat(link).stream()
            .map(Tie::className)
            .filter(name -> !study.hierarchy().inheritsFrom(subject, name))
            .map(Grammar::code)
            .toList();
    return ClassFacts.some(names, 2, "others");
  }

  /** The method, or the few methods of one class, where it comes from. */
  private Optional<String> site(Tie.Link link) {
    boolean makes = link == Tie.Link.CREATES || link == Tie.Link.ANSWERS;
    return only(evidence.clientsThat(makes ? Tie.Link.CREATES : link))
        .filter(tie -> !study.hierarchy().inheritsFrom(subject, tie.className()))
        .flatMap(
            tie ->
                tie.names(link).stream()
                    .filter(
                        selector ->
                            !selector.matches("(_|init|default|basic|priv|new).*")
                                && !selector.equals(Words.of(selector).first() + "Class"))
                    .flatMap(selector -> link(tie.className(), selector).stream())
                    .findFirst()
                    .filter(any -> link == Tie.Link.CREATES || tie.names(link).size() == 1)
                    .map(
                        method ->
                            tie.names(link).size() > 1 ? "methods such as " + method : method));
  }

  private Optional<String> link(String className, String selector) {
    return study
        .codebase()
        .find(className)
        .flatMap(owner -> owner.method(selector, false).or(() -> owner.method(selector, true)))
        .map(Method::toString)
        .filter(text -> text.length() <= MAX_SITE)
        .map(Grammar::code);
  }

  /**
   * A message such as {@code useTable} or {@code beReadOnly}, which makes it its receiver's choice.
   */
  private Optional<String> selectedBy() {
    return evidence.clientsThat(Tie.Link.CREATES).stream()
        .flatMap(
            tie ->
                tie.names(Tie.Link.CREATES).stream()
                    .filter(selector -> selector.matches("(use|be)\\p{Lu}.*"))
                    .flatMap(selector -> link(tie.className(), selector).stream()))
        .findFirst();
  }

  /** The class that it holds and sends the most messages to. */
  private Optional<String> helper() {
    return evidence.partners().stream()
        .filter(tie -> tie.has(Tie.Link.HOLDS) && tie.names(Tie.Link.SENDS).size() >= 2)
        .filter(
            tie ->
                evidence.clients().stream()
                    .noneMatch(
                        client ->
                            client.className().equals(tie.className())
                                && client.has(Tie.Link.CREATES)))
        .max(Comparator.comparingInt(tie -> tie.names(Tie.Link.SENDS).size()))
        .map(Tie::className);
  }

  /** What its {@code build} answers, or what its other methods create and answer. */
  private Optional<String> products() {
    Type built = subject.method("build", false).map(study.types()::answerOf).orElse(Type.UNKNOWN);
    return Optional.of(built.name())
        .filter(name -> !built.meta() && study.isNotable(name, subject))
        .map(PlaceFacts::instance);
  }

  /** The class whose {@code adapterName} leads Spec to this adapter. */
  private Optional<String> adapted() {
    return only(study.codebase().implementors("adapterName").stream()
            .filter(
                method ->
                    method.body().statements().size() == 1
                        && Study.unwrap(method.body().statements().get(0))
                            instanceof Literal adapter
                        && subject
                            .name()
                            .matches("(Sp)?(Morphic|Gtk|Toplo)" + Pattern.quote(adapter.value())))
            .map(Method::className)
            .toList())
        .map(PlaceFacts::instance);
  }

  /** The tests that name it, if nothing else does. */
  private Optional<String> onlyTests() {
    List<Method> referrers = study.codebase().referrers(subject.name());
    List<String> tests =
        referrers.stream()
            .map(Method::className)
            .distinct()
            .filter(name -> !name.equals(subject.name()))
            .toList();
    boolean onlyTests =
        referrers.stream()
            .allMatch(
                method ->
                    method.className().equals(subject.name())
                        || study.isTest(method)
                        || Study.isExample(method));
    return ClassFacts.some(Grammar.codes(tests), 1, "others").filter(any -> onlyTests);
  }

  /** The project's classes that this one names often and others seldom. */
  private List<String> mostTelling() {
    Map<String, Long> counts =
        subject.ownMethods().stream()
            .flatMap(method -> method.references().globals().stream())
            .filter(
                name ->
                    !name.equals(subject.name())
                        && !Kernel.isCommonplace(name)
                        && study.codebase().find(name).isPresent())
            .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                count ->
                    -count.getValue()
                        / Math.sqrt(study.codebase().referrers(count.getKey()).size())))
        .map(count -> Grammar.code(count.getKey()))
        .toList();
  }
}
