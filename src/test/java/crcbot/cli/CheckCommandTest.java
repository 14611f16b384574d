package crcbot.cli;

import static crcbot.testing.Projects.commented;
import static crcbot.testing.Projects.tonel;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final String PRINTER =
      tonel(
          "ShopPrinter",
          "Object",
          "paper",
          "printReceipt [ paper cut: 3 ]",
          "refill [ paper := 100 ]");

  private static final String CART =
      commented(
          """
          I "own" a 🛒 ShopPrintter.

          Instance Variables
          \thooks: <Set>""",
          tonel("ShopCart", "Object", "items", "note [ \"ShopPrintter\" ]"));

  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path root;
  private Path cart;

  @BeforeEach
  void saveProject() throws IOException {
    LocalRun.save(root, PRINTER, CART);
    Files.writeString(root.resolve("src/Shop/package.st"), "Package { #name : 'Shop' }\n");
    cart = root.resolve("src/Shop/ShopCart.class.st");
  }

  @Test
  void printsEachNameWithItsPlaceAndFails() {
    LocalRun run = LocalRun.of("check", root);

    assertThat(run.out().replace(root + "/", ""))
        .isEqualTo(
            """
            src/Shop/ShopCart.class.st:2:16: the comment names the class ShopPrintter, which does not exist; use ShopPrinter
            src/Shop/ShopCart.class.st:5:2: the comment names the variable hooks, which ShopCart does not have
            """);
    assertThat(run.err()).contains("2 dead names; --fix repairs 1.");
    assertThat(run.code()).isEqualTo(1);
  }

  @Test
  void jsonHasTheDocumentedFields() throws IOException {
    assertThat(json("check", root, "--format", "json").get("findings"))
        .isEqualTo(
            JSON.readTree(
                """
                [{"class": "ShopCart", "path": "src/Shop/ShopCart.class.st", "line": 2, "column": 16,
                  "name": "ShopPrintter", "kind": "class", "replacement": "ShopPrinter"},
                 {"class": "ShopCart", "path": "src/Shop/ShopCart.class.st", "line": 5, "column": 2,
                  "name": "hooks", "kind": "variable", "replacement": null}]
                """));
  }

  @Test
  void aSarifFixMakesTheSameEditAsFix() throws IOException {
    JsonNode results = json("check", root, "--format", "sarif").at("/runs/0/results");
    JsonNode edit = results.at("/0/fixes/0/artifactChanges/0/replacements/0");
    String[] lines = CART.split("\n", -1);
    int line = edit.at("/deletedRegion/startLine").asInt() - 1;
    lines[line] =
        new StringBuilder(lines[line])
            .replace(
                edit.at("/deletedRegion/startColumn").asInt() - 1,
                edit.at("/deletedRegion/endColumn").asInt() - 1,
                edit.at("/insertedContent/text").asText())
            .toString();

    LocalRun.of("check", root, "--fix");

    assertThat(cart).content(UTF_8).isNotEqualTo(CART).isEqualTo(String.join("\n", lines));
    assertThat(results.get(1).has("fixes")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void fixChangesOnlyTheNameAndOnlyOnce(String ending) throws IOException {
    String before =
        "\uFEFF" + CART.replace("I \"\"own", "Hello.\n\nI \"\"own").replace("\n", ending);
    Files.writeString(cart, before);

    LocalRun first = LocalRun.of("check", root, "--fix");
    LocalRun second = LocalRun.of("check", root, "--fix");

    assertThat(cart).content(UTF_8).isEqualTo(before.replaceFirst("ShopPrintter", "ShopPrinter"));
    assertThat(first.err()).contains("Replaced ShopPrintter with ShopPrinter");
    assertThat(second.err()).doesNotContain("Replaced");
    assertThat(first.out()).contains(":7:2: ", "hooks").isEqualTo(second.out());
  }

  @Test
  void oneFixAlsoRepairsWhatARepairBringsToLight() throws IOException {
    LocalRun.save(root, cartSaying("Try:\n\tShopPrintter new printRecipt"));

    assertThat(LocalRun.of("check", root, "--fix").code()).isZero();
    assertThat(cart).hasContent(cartSaying("Try:\n\tShopPrinter new printReceipt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"names: [hooks, 'ShopPr*']", "classes: [ShopCart]"})
  void settingsLeaveNamesAlone(String exclusion) throws IOException {
    Files.createDirectory(root.resolve(".github"));
    Files.writeString(root.resolve(".github/crc-bot.yml"), "exclude:\n  " + exclusion);

    assertThat(LocalRun.of("check", root, "--fix").code()).isZero();
    assertThat(cart).content(UTF_8).isEqualTo(CART);
  }

  @Test
  void oneFileIsCheckedAgainstThePackagesBesideIt() throws IOException {
    Path printer = root.resolve("src/Shop/ShopPrinter.class.st");
    Path moved = Files.createDirectory(root.resolve("src/Print")).resolve("ShopPrinter.class.st");
    Files.move(printer, moved);

    assertThat(LocalRun.of("check", cart).out())
        .startsWith(cart + ":2:")
        .contains("use ShopPrinter");
    assertThat(LocalRun.of("check", moved).code()).isZero();
  }

  @Test
  void aFaultyFileIsAWarningAndTheCheckGoesOn() throws IOException {
    Files.writeString(root.resolve("src/Shop/ShopBroken.class.st"), "Class { #name : ");

    LocalRun run = LocalRun.of("check", root);

    assertThat(run.err()).contains("warning: src/Shop/ShopBroken.class.st:1:");
    assertThat(run.out().lines()).hasSize(2);
  }

  @Test
  void aDeadNameDoesNotChangeWhatScanSays() throws IOException {
    JsonNode before = json("scan", root, "--format", "json");
    LocalRun.of("check", root, "--fix");

    assertThat(json("scan", root, "--format", "json")).isEqualTo(before);
    assertThat(before.findValuesAsText("status")).contains("documented");
  }

  @Test
  void historyShowsWhatWasRenamedEvenTwice() throws Exception {
    String comment = "I ask a SlipWriter to #makeSlip.\nSee SlipWriter>>#makeSlip.";
    Path printer = root.resolve("src/Shop/ShopPrinter.class.st");
    Files.delete(printer);
    String first = PRINTER.replace("printReceipt", "makeSlip");
    commit(cartSaying(comment), first.replace("ShopPrinter", "SlipWriter"));
    Files.delete(printer.resolveSibling("SlipWriter.class.st"));
    commit(first.replace("ShopPrinter", "ShopWriter"));
    Files.delete(printer.resolveSibling("ShopWriter.class.st"));
    commit(first);
    commit(PRINTER);

    LocalRun.of("check", root, "--fix");

    assertThat(cart)
        .hasContent(
            cartSaying("I ask a ShopPrinter to #makeSlip.\nSee ShopPrinter>>#printReceipt."));
  }

  @Test
  void aClassThatLeftWithAllOfItsPrefixMayLiveElsewhere() throws Exception {
    String comment = "I am drawn by a PlotCanvas and locked by a ShopBolt.";
    String shared = tonel("ShopPlot", "ShopUnseenBase", "");
    commit(
        cartSaying(comment),
        shared,
        tonel("PlotCanvas", "Object", ""),
        tonel("ShopBolt", "Object", ""));
    Files.delete(cart.resolveSibling("PlotCanvas.class.st"));
    Files.delete(cart.resolveSibling("ShopBolt.class.st"));
    commit();

    assertThat(LocalRun.of("check", root).out().lines())
        .singleElement()
        .asString()
        .contains("ShopBolt");
  }

  @Test
  void baseLimitsTheCheckToWhatIsTouchedOrMadeStale() throws Exception {
    commit(commented("I call #printReceipt.", tonel("ShopTill", "Object", "")));
    assertThat(LocalRun.of("check", root, "--base", "HEAD").code()).isZero();

    LocalRun.save(root, PRINTER.replace("printReceipt", "makeSlip"));

    assertThat(LocalRun.of("check", root, "--base", "HEAD").out().lines())
        .singleElement()
        .asString()
        .endsWith(
            "ShopTill.class.st:2:9: the comment names #printReceipt, which was renamed to #makeSlip");
  }

  @Test
  void thePreCommitHookRunsTheLauncherOnTheWholeProject() throws IOException {
    JsonNode hook = new YAMLMapper().readTree(Path.of(".pre-commit-hooks.yaml").toFile()).get(0);
    String[] entry = hook.get("entry").asText().split(" ");

    assertThat(Path.of(entry[0])).isExecutable();
    assertThat(LocalRun.of(entry[1], root).out()).contains("ShopPrintter");
    assertThat(hook.get("pass_filenames").asBoolean(true)).as("check takes one path").isFalse();
  }

  private static String cartSaying(String comment) {
    return commented(comment, tonel("ShopCart", "Object", ""));
  }

  private void commit(String... files) throws IOException, GitAPIException {
    LocalRun.save(root, files);
    try (Git git = Git.init().setDirectory(root.toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit().setAll(true).setMessage("Change").setSign(false).call();
    }
  }

  private static JsonNode json(Object... arguments) throws IOException {
    return JSON.readTree(LocalRun.of(arguments).out());
  }
}
