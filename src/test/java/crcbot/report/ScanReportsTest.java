package crcbot.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.codebase.Progress;
import crcbot.pipeline.Analysis;
import crcbot.settings.Settings;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import crcbot.tonel.Problem;
import crcbot.triage.Coverage;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanReportsTest {
  private static final String FAULTY_TRAIT =
      "Trait { #name : #TSum, #package : 'A b' }\nTSum >> m [ 1 ] ]\n";

  @Test
  void text() throws IOException {
    String documented = Projects.commented("A bag.", Shop.CART.replace("Cart", "Bag"));
    Analysis analysis = analyse(Shop.CART, documented, FAULTY_TRAIT);
    TextReport report = new TextReport(new Palette(false));

    assertThat(report.scan(analysis, "next", false))
        .isEqualTo(
            """
            Coverage: 50% (1 of 2 classes)
            1 class needs attention. Start with Cart: next

            Moderate priority (1)
                22.4  Cart  missing      5 methods, 2 variables, 3 collaborators

            Problems (1)
              src/A b/TSum.trait.st:2:17: unmatched ']'

            Add --all to list 2 documented or skipped classes.
            """);
    assertThat(report.scan(analysis, "next", true))
        .contains(
            """
            Moderate priority (2)
                22.4  Cart  missing      5 methods, 2 variables, 3 collaborators
                22.4  Bag   documented   5 methods, 2 variables, 3 collaborators

            Skipped (1)
                 2.0  TSum  missing      fewer than 5 methods
            """)
        .doesNotContain("--all");
  }

  @Test
  void json() throws IOException {
    assertThat(JsonReport.scan(analyse(FAULTY_TRAIT)))
        .isEqualTo(
            """
            {
              "schemaVersion": 1,
              "classes": [
                {
                  "name": "TSum",
                  "path": "src/A b/TSum.trait.st",
                  "package": "A b",
                  "kind": "trait",
                  "methods": 1,
                  "instanceVariables": 0,
                  "collaborators": 0,
                  "lines": 2,
                  "score": 2.04,
                  "priority": "skipped",
                  "skipReason": "fewer than 5 methods",
                  "status": "missing"
                }
              ],
              "problems": [
                {
                  "path": "src/A b/TSum.trait.st",
                  "line": 2,
                  "column": 17,
                  "message": "unmatched ']'"
                }
              ],
              "coverage": {
                "documented": 0,
                "eligible": 0,
                "unread": 0,
                "percent": 100.0
              }
            }
            """);
  }

  @Test
  void markdown() throws IOException {
    assertThat(MarkdownReport.scan(analyse(Shop.CART, FAULTY_TRAIT)))
        .isEqualTo(
            """
            ## Class comment coverage: 0% (0 of 1 class)

            ### Classes that need attention

            | Class | Score | Priority | Why |
            |---|--:|---|---|
            | `Cart` | 22.4 | moderate | no class comment; 5 methods, 2 variables, 3 collaborators |

            ### Coverage by package

            | Package | Documented | Eligible | Coverage |
            |---|--:|--:|--:|
            | `Shop` | 0 | 1 | 0% |

            ### Problems in Tonel files

            | File | Line | Problem |
            |---|--:|---|
            | `src/A b/TSum.trait.st` | 2 | unmatched '\\]' |
            """);
  }

  @Test
  void markdownWithinASizeCountsWhatItLeavesOut() throws IOException {
    String[] many =
        IntStream.range(0, 50)
            .mapToObj(i -> Shop.CART.replace("Cart", "Cart" + i))
            .toArray(String[]::new);
    assertThat(MarkdownReport.scan(analyse(many), 2000))
        .hasSizeLessThan(2000)
        .contains("And 47 more; `crc-bot scan` lists them all.");
  }

  @Test
  void sarifHasAResultForEachFindingAndProblem() throws IOException {
    JsonNode run = sarif(Shop.CART, FAULTY_TRAIT);

    assertThat(run.at("/tool/driver/rules").findValuesAsText("id"))
        .containsExactly(
            "missing-comment",
            "placeholder-comment",
            "misplaced-comment",
            "thin-comment",
            "stale-comment",
            "tonel-problem");
    assertThat(run.get("results"))
        .map(
            result ->
                Stream.of("ruleId", "level", "uri", "startLine", "startColumn", "text")
                    .map(field -> result.findValue(field).asText())
                    .collect(Collectors.joining(" ")))
        .containsExactly(
            "missing-comment warning src/Shop/Cart.class.st 1 1 Cart (score 22.4): no class comment; 5 methods, 2 variables, 3 collaborators.",
            "tonel-problem error src/A%20b/TSum.trait.st 2 17 unmatched '\\]'");
  }

  @Test
  void sarifFingerprintsSurviveEditsAndTellTwinsApart() throws IOException {
    String twice = FAULTY_TRAIT + "TSum >> n [ ] ]\n";
    List<String> before = sarif(Shop.CART, twice).findValuesAsText("crcBot/v1");

    assertThat(before).hasSize(3).doesNotHaveDuplicates();
    assertThat(sarif(Shop.CART + "Cart >> more [ ]", "\n\n" + twice).findValuesAsText("crcBot/v1"))
        .isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"4, 5, 80%, #2e7d32", "2, 3, 66.7%, #9a6700", "0, 1, 0%, #c62828"})
  void theBadgeShowsCoverageInItsColour(
      int documented, int eligible, String figure, String colour) {
    assertThat(Badge.svg(new Coverage(documented, eligible)))
        .contains("<title>class comments: " + figure + "</title>", "fill=\"" + colour + "\"");
  }

  @Test
  void aScoreIsNeverRoundedUpPastAThreshold() {
    assertThat(Stream.of(29.98, 30.0, 10.1).map(Figures::score))
        .containsExactly("29.9", "30.0", "10.1");
  }

  @Test
  void repositoryTextCannotCommandATerminalOrARunner() throws IOException {
    assertThat(Plain.text("a::b\n ::error::x\r\u001B[2J\u202E ##[group]\té"))
        .isEqualTo("a::b\n \\::error::x\\u000D\\u001B[2J\\u202E ##\\[group]\té");
    assertThat(Plain.line("a\n::b")).isEqualTo("a\\n::b");
    String json = JsonReport.problems(List.of(new Problem("##[error]", 1, 1, "")));
    assertThat(json).doesNotContain("##[");
    assertThat(new ObjectMapper().readTree(json).findValue("path").asText()).isEqualTo("##[error]");
  }

  private static JsonNode sarif(String... files) throws IOException {
    return new ObjectMapper().readTree(SarifReport.scan(analyse(files))).at("/runs/0");
  }

  private static Analysis analyse(String... files) throws IOException {
    return Analysis.of(Projects.tree(files), Settings.DEFAULTS, Progress.NONE);
  }
}
