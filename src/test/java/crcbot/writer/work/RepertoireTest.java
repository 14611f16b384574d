package crcbot.writer.work;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepertoireTest {
  @Test
  void aMethodThatAnswersADeleteQueryDeletesNoQuery() {
    assertThat(clauses("deleteQuery [ ^ Query new table: self table ]")).isEmpty();
    assertThat(clauses("deleteQuery [ Depot forget: self query ]"))
        .containsExactly("delete the query");
  }

  @Test
  void theJobWithTheMostCodeComesFirstHoweverFewMethodsItHas() {
    assertThat(
            clauses(
                "printLabel: l [ l x ]",
                "printTag: t [ t x ]",
                "weighCrate: c [ c x ]",
                "loadTruck: t [ " + steps(20) + " ]"))
        .startsWith("load trucks", "print labels and tags");
  }

  @Test
  void aHelperCountsForTheMethodThatCallsIt() {
    assertThat(
            clauses(
                "printLabel: l [ " + steps(6) + " ]",
                "loadTruck: t [ self checkDoor: t ]",
                "checkDoor: t [ " + steps(12) + " ]"))
        .containsExactly("load trucks", "print labels");
  }

  @Test
  void theStepsOfABareRunSpeakForIt() {
    assertThat(
            clauses(
                "run [ self loadCrates. self printLabels ]",
                "loadCrates [ " + steps(12) + " ]",
                "printLabels [ " + steps(6) + " ]"))
        .containsExactly("load crates", "print labels");
  }

  @Test
  void oppositesShareAClauseInTheOrderOfUse() {
    assertThat(clauses("writePage: p [ " + steps(9) + " ]", "readPage: p [ p x ]"))
        .containsExactly("read and write pages");
  }

  @Test
  void deprecatedAndForgottenCodeIsNoWork() {
    assertThat(
            clauses(
                "printLabel: l [ l x ]",
                "loadTruck: t [ self deprecated: 'gone'. " + steps(20) + " ]",
                "privateLoadShip: s [ " + steps(20) + " ]"))
        .containsExactly("print labels");
  }

  @Test
  void aClassReliesOnlyOnWhatMuchOfItsCodeLeadsTo() {
    Repertoire work =
        repertoire(
            "fetchPrices [ " + steps(20) + ". self client get ]",
            "client [ ^ ZnClient new timeout: 3 ]",
            "copyLabel: l [ Clipboard clipboardText: l ]");
    assertThat(work.reliesOn("ZnClient")).isTrue();
    assertThat(work.reliesOn("clipboardText:")).isFalse();
  }

  @Test
  void methodsThatAllCallEachOtherAreWeighedOnce() {
    String calls =
        IntStream.range(0, 60).mapToObj(i -> "self step" + i).collect(Collectors.joining(". "));
    String[] methods =
        IntStream.rangeClosed(0, 60)
            .mapToObj(i -> (i == 60 ? "loadTrucks" : "step" + i) + " [ " + calls + " ]")
            .toArray(String[]::new);
    assertThat(clauses(methods)).containsExactly("load trucks");
  }

  private static String steps(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "Depot note: " + i)
        .collect(Collectors.joining(". "));
  }

  private static List<String> clauses(String... methods) {
    return repertoire(methods).clauses().stream().map(Repertoire.Clause::text).toList();
  }

  private static Repertoire repertoire(String... methods) {
    Codebase codebase = Projects.codebase(tonel("DepotClerk", "Object", "", methods));
    Study study = new Study(codebase);
    return new Repertoire(Evidence.about(codebase.classes().get(0), study), study);
  }
}
