package crcbot.writer.facts;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.work.Repertoire;
import crcbot.writer.work.Repertoire.Clause;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a class does, by the names of the methods that hold most of its code. One name alone is
 * often a detail, so a clause must span several, or agree with the name of the class.
 */
final class DeedFacts {
  /** The part of the code from which on a clause can speak for the whole class. */
  private static final double MOST = 0.45;

  /** The part from which on it is one of the class's jobs. */
  private static final double MUCH = 0.16;

  /** In messages sent: a smaller class is told by its name, or by its one method. */
  private static final int SUBSTANTIAL = 30;

  private final Evidence evidence;
  private final Title title;
  private final Repertoire repertoire;

  DeedFacts(Evidence evidence, Title title, Repertoire repertoire) {
    this.evidence = evidence;
    this.title = title;
    this.repertoire = repertoire;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "main" -> main();
      case "where" ->
          repertoire.clauses().stream()
              .limit(1)
              .map(Clause::tail)
              .filter(tail -> tail.matches("(on|in) .*"))
              .findFirst();
      case "sure" ->
          jobs().stream()
              .filter(clause -> clause.part() >= MOST && clause.verbs().size() > 1)
              .findFirst()
              .map(Clause::text);
      case "first" -> job(0);
      case "second" -> job(1);
      case "third" -> job(2);
      case "calling" -> calling();
      case "named" -> named().map(Clause::text);
      case "objects" ->
          Lexicon.verbOfAgent(title.head())
              .flatMap(repertoire::with)
              .filter(clause -> isWide(clause) || isAboutItsName(clause))
              .map(Clause::objectList);
      case "measures" -> measures(MUCH);
      case "main-measures" -> measures(MOST);
      case "verbs" -> verbs();
      case "busy" -> ClassFacts.flag(repertoire.size() >= SUBSTANTIAL);
      default -> throw new IllegalArgumentException("no such fact: deed." + name);
    };
  }

  private List<Clause> jobs() {
    return repertoire.clauses().stream()
        .filter(
            clause ->
                clause.part() >= (clause.verbs().size() > 1 ? MUCH / 2 : MUCH) && isTelling(clause))
        .toList();
  }

  /**
   * One verb that neither the name nor most of the code bears out is too often a fragment of a
   * selector.
   */
  private Optional<String> job(int rank) {
    return jobs().stream()
        .filter(
            job ->
                job.verbs().size() > 1
                    || job.verbs().get(0).equals("react to")
                    || (job.objects().size() > 1
                        && ((job.part() >= MOST && !job.verbs().contains("work out"))
                            || namesakes().anyMatch(job.verbs()::contains))))
        .filter(
            job ->
                job.verbs().stream()
                    .noneMatch(verb -> Lexicon.setsAnOption(verb) || verb.equals("visit")))
        .skip(rank)
        .findFirst()
        .map(Clause::text);
  }

  private Optional<String> main() {
    return jobs().stream()
        .filter(clause -> clause.part() >= MOST && (isWide(clause) || isAboutItsName(clause)))
        .findFirst()
        .map(Clause::text);
  }

  private boolean isTelling(Clause clause) {
    String verb = clause.verbs().get(0);
    if (clause.verbs().size() > 1
        || verb.equals("react to")
        || (verb.equals("work out") && clause.part() >= MOST)) {
      return true;
    } else if (Lexicon.isVagueVerb(verb) && !verb.equals("draw")) {
      return false;
    } else if (namesakes().anyMatch(verb::equals)) {
      return true;
    }
    return isWide(clause)
        ? !Lexicon.isRoutine(verb)
        : !Lexicon.isStep(verb)
            && !Lexicon.isRoutine(verb)
            && Lexicon.isOnlyVerb(verb)
            && !isVague(clause)
            && (isAboutItsName(clause) || repertoire.size() * clause.part() >= SUBSTANTIAL / 2.0);
  }

  private static boolean isWide(Clause clause) {
    return clause.verbs().size() > 1 || clause.objects().size() > 1;
  }

  private static boolean isVague(Clause clause) {
    return clause.objectList().matches("((the|my) )?(action|contents?|data|names?|keys?)");
  }

  private boolean isAboutItsName(Clause clause) {
    String thing = Words.of(clause.objects().get(0)).singular().last();
    return evidence.noun().all().stream()
        .anyMatch(word -> Words.of(word).singular().text().equals(thing));
  }

  /** The verbs that stand in its name: "import" in an importer, "recover" in a recovery. */
  private Stream<String> namesakes() {
    return Stream.concat(
        evidence.calling().stream().flatMap(calling -> calling.verbs().stream()),
        Stream.concat(evidence.noun().all().stream(), Stream.of(title.head()))
            .map(
                word ->
                    Lexicon.verbOfAction(word).or(() -> Lexicon.verbOfAgent(word)).orElse(word)));
  }

  private Optional<Clause> named() {
    return namesakes()
        .flatMap(verb -> repertoire.with(verb).stream())
        .filter(
            clause ->
                clause.objects().size() > 1
                    && repertoire.verbs().getOrDefault(clause.verbs().get(0), 0.0) >= MUCH)
        .findFirst();
  }

  /** What it is named for, with the object in its name, else with those that its methods show. */
  private Optional<String> calling() {
    return evidence
        .calling()
        .flatMap(
            calling ->
                calling.object().isEmpty()
                    ? ClassFacts.only(calling.verbs())
                        .flatMap(repertoire::with)
                        .filter(
                            clause ->
                                isWide(clause)
                                    || (clause.part() >= MOST
                                        && !isVague(clause)
                                        && !clause.objectList().startsWith("my ")))
                        .map(Clause::text)
                    : Optional.of(
                        Grammar.list(calling.verbs()) + " " + calling.object().plural().text()));
  }

  private Optional<String> measures(double least) {
    return repertoire
        .measures()
        .filter(clause -> clause.objects().size() > 1 && clause.part() >= least)
        .map(clause -> clause.objectList().replaceFirst("^my ", ""));
  }

  /** "encode and decode": the verbs of most of its code, for a sentence that has the object. */
  private Optional<String> verbs() {
    List<Map.Entry<String, Double>> main =
        repertoire.verbs().entrySet().stream()
            .filter(
                verb ->
                    verb.getValue() >= MUCH / 4
                        && !Lexicon.isRoutine(verb.getKey())
                        && Lexicon.takesAnyObject(verb.getKey()))
            .limit(4)
            .toList();
    return Optional.of(Grammar.list(Repertoire.inOrderOfUse(main.stream().map(Map.Entry::getKey))))
        .filter(any -> main.stream().mapToDouble(Map.Entry::getValue).sum() >= MOST);
  }
}
