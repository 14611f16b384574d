package crcbot.triage;

import static crcbot.testing.Projects.commented;
import static crcbot.testing.Projects.tonel;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.settings.Settings;
import crcbot.settings.SettingsReader;
import crcbot.testing.Projects;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriageTest {
  @Test
  void theScoreCountsBothSidesSlotsGlobalsAndLines() {
    String cart =
        """
        Class { #name : #Cart, #superclass : #Base, #instVars : [ 'a', '#b => Slot' ],
          #classVars : [ 'Own' ], #classInstVars : [ 'c' ], #pools : [ 'Pool' ] }
        Cart >> one [ "Said" ^ { Cart. Own. Inherited. Pooled. Till. Array. 'Text'. #Sym. #(Lit) } ]
        Cart class >> two [ ^ Till ]
        """;
    String[] others = {
      "Class { #name : #Base, #classVars : [ 'Inherited' ] }",
      "Class { #name : #Pool, #classVars : [ 'Pooled' ] }",
      "Extension { #name : #Cart }\nCart >> three [ ^ Bank ]"
    };

    assertThat(judge("", cart, others).metrics()).isEqualTo(new Metrics(2, 2, 2, 4));
    assertThat(judge("", commented("a\nb", cart), others).score()).isEqualTo(14.08);
  }

  @ParameterizedTest
  @CsvSource({
    "Cart, Object, Shop, 4, '', fewer than 5 methods",
    "Cart, Object, Shop, 5, '', moderate",
    "Cart, Object, Shop, 14, '', moderate",
    "Cart, Object, Shop, 15, '', high",
    "Cart, Object, Shop, 4, 'thresholds: {min-methods: 1}', score under 10",
    "Cart, Object, Shop-Tests, 5, '', test package",
    "Cart, Object, ShopTest, 5, '', test package",
    "Cart, Object, Shop-Tests-Core, 5, '', test package",
    "Cart, Object, Shop-Testing, 5, '', moderate",
    "Cart, Object, Shop-Tests, 5, 'include-tests: true', moderate",
    "CartTest, Object, Shop, 5, '', test class",
    "CartTestCase, Object, Shop, 5, '', test class",
    "CartChecks, Checks, Shop, 5, '', test class",
    "CartChecks, Checks, Shop, 5, 'include-tests: true', moderate",
    "Contest, Object, Shop, 5, '', moderate",
    "TestRunner, Object, Shop, 5, '', moderate",
    "BaselineOfShop, BaselineOf, Shop, 5, '', baseline",
    "ConfigurationOfShop, Object, Shop, 5, '', configuration",
    "ManifestShop, PackageManifest, Shop, 5, '', manifest",
    "ManifestReader, Object, Shop, 5, '', moderate",
    "Cart, Object, Shop, 5, 'exclude: {classes: C*t}', excluded by settings",
    "Cart, Object, Shop, 5, 'exclude: {packages: Shop}', excluded by settings",
    "Cart, Object, Shop, 5, 'exclude: {paths: src/Shop}', excluded by settings",
    "Cart, Object, Shop, 5, 'exclude: {classes: Car}', moderate"
  })
  void ranksOrSkips(
      String name,
      String superclass,
      String packageName,
      int methods,
      String settings,
      String verdict) {
    String file = sized(name, superclass, methods).replace("'Shop'", "'" + packageName + "'");
    Finding finding = judge(settings, file, tonel("Checks", "TestCase", ""));
    assertThat(finding.eligible() ? finding.priority().label() : finding.skipReason())
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "15, '', '', MISSING",
    "15, ' \u00A0\u200B\t', '', MISSING",
    "15, TODO, '', PLACEHOLDER",
    "15, I hold what one customer - will buy., '', THIN",
    "15, I hold what one customer will buy today., '', DOCUMENTED",
    "15, 我保存顾客将要购买的商品, '', DOCUMENTED",
    "5, A cart., '', DOCUMENTED",
    "5, A cart., 'strict: true', THIN",
    "5, 'A cart.\n## Responsibilities\nx\n!! Public API\ny', 'strict: true', DOCUMENTED"
  })
  void judgesTheComment(int methods, String comment, String settings, Status status) {
    assertThat(judge(settings, commented(comment, sized("Cart", "Object", methods))).status())
        .isEqualTo(status);
  }

  @Test
  void aMisplacedCommentNeedsAttentionAtAnyScoreUnlessExcluded() {
    String tiny = "Class { #name : #Cart, #comment : 'A cart.' }";
    assertThat(judge("", tiny).status()).isEqualTo(Status.MISPLACED);
    assertThat(judge("", tiny).needsAttention()).isTrue();
    assertThat(judge("exclude: {classes: Cart}", tiny).needsAttention()).isFalse();
  }

  @Test
  void ranksByScoreThenNameAndCountsCoverageOverEligibleClasses() {
    Codebase codebase =
        Projects.codebase(
            sized("B", "Object", 5),
            commented("A thing.", sized("A", "Object", 5)),
            sized("C", "Object", 6),
            commented("Small.", sized("D", "Object", 1)));
    List<Finding> findings = new Triage(codebase, Settings.DEFAULTS).rank();

    assertThat(findings).map(Finding::name).containsExactly("C", "A", "B", "D");
    assertThat(Coverage.of(findings)).isEqualTo(new Coverage(1, 3));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 100", "2, 3, 66.7", "9999, 10000, 99.9", "0, 4, 0"})
  void coverageIsAHundredOnlyWhenNothingIsLeft(int documented, int eligible, double percent) {
    Coverage coverage = new Coverage(documented, eligible);
    assertThat(coverage.percent()).isEqualTo(percent);
    assertThat(coverage.isUnder(percent)).isFalse();
    assertThat(coverage.isUnder(percent + 0.05)).isTrue();
  }

  private static String sized(String name, String superclass, int methods) {
    return tonel(name, superclass, "")
        + IntStream.range(0, methods)
            .mapToObj(i -> name + " >> m" + i + " [ ]\n")
            .collect(Collectors.joining());
  }

  private static Finding judge(String settings, String file, String... others) {
    Codebase codebase =
        Projects.codebase(Stream.concat(Stream.of(file), Stream.of(others)).toArray(String[]::new));
    return new Triage(codebase, SettingsReader.read("s", settings.getBytes(UTF_8)))
        .rank().stream()
            .filter(finding -> finding.subject().file().text().equals(file))
            .findFirst()
            .orElseThrow();
  }
}
