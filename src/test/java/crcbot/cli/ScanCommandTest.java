package crcbot.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.settings.Settings;
import crcbot.source.SourceTree;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanCommandTest {
  @TempDir Path project;

  @BeforeEach
  void saveProject() throws IOException {
    LocalRun.save(
        project, Shop.CART, Projects.commented("A bag.", Shop.CART.replace("Cart", "Bag")));
  }

  @Test
  void theGateFailsOnlyWhenAskedForAndUndercut() {
    assertThat(LocalRun.of("scan", project).code()).isZero();
    assertThat(LocalRun.of("scan", project, "--fail-under=50").code()).isZero();
    LocalRun under = LocalRun.of("scan", project, "--fail-under=50.1");
    assertThat(under.code()).isEqualTo(1);
    assertThat(under.out()).contains("Start with Cart: crc-bot suggest " + project + "\n");
    assertThat(under.err())
        .isEqualTo("Coverage of 50% (1 of 2 classes) is under the required 50.1%.\n");
  }

  @Test
  void settingsAreFoundAboveTheFolderAndFlagsWinOverThem() throws IOException {
    write(Settings.PATH, "fail-under: 100\nexclude: {paths: src/Shop/Bag.class.st}");

    LocalRun run = LocalRun.of("scan", project.resolve("src"), "--all");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("excluded by settings");
    assertThat(LocalRun.of("scan", project, "--fail-under=0").code()).isZero();
  }

  @Test
  void faultySettingsStopTheRun() throws IOException {
    write(Settings.PATH, "\nstrcit: true");
    assertThat(LocalRun.of("scan", project))
        .isEqualTo(
            new LocalRun(
                2,
                "",
                "error: .github/crc-bot.yml:2: unknown key 'strcit'; did you mean 'strict'?\n"));
    write(Settings.PATH, "#".repeat(SourceTree.MAX_FILE_BYTES + 1));
    assertThat(LocalRun.of("scan", project))
        .isEqualTo(
            new LocalRun(
                2,
                "",
                "error: .github/crc-bot.yml:1: the file has 8388609 bytes; the limit is 8 MiB\n"));
  }

  @Test
  void settingsThatAreNotReadAreNotPassedOverInSilence() throws IOException {
    Path misnamed = write(".github/crc-bot.yaml", "fail-under: 100");
    assertThat(LocalRun.of("scan", project).err())
        .isEqualTo("warning: .github/crc-bot.yaml is ignored: name it .github/crc-bot.yml\n");

    Files.createSymbolicLink(project.resolve(Settings.PATH), misnamed);
    LocalRun linked = LocalRun.of("scan", project);
    assertThat(linked.code()).isZero();
    assertThat(linked.err())
        .isEqualTo("warning: .github/crc-bot.yml is ignored: it is a symbolic link or a folder\n");
  }

  @Test
  void problemsFailValidateButNotScan() throws IOException {
    write("src/Empty.class.st", "");
    write("src/Shop/Twin.class.st", "Class { #name : #Cart }");
    write("src/Loop.class.st", "Class { #name : #Loop, #superclass : #Loop }");
    write("load.st", "Metacello new load");
    String problems =
        """
        src/Empty.class.st:1:1: the file is empty
        src/Loop.class.st:1:1: inheritance cycle: Loop inherits from Loop
        src/Shop/Twin.class.st:1:1: duplicate class name: Cart is also defined in src/Shop/Cart.class.st
        """;

    assertThat(LocalRun.of("validate", project))
        .isEqualTo(new LocalRun(1, problems + "3 problems.\n", ""));
    LocalRun scan = LocalRun.of("scan", project);
    assertThat(scan.code()).isZero();
    assertThat(scan.out()).contains(problems.indent(2), "Start with Cart");
  }

  @Test
  void aClassInEachPlatformsPackageIsNormalAndNamedWithItsPackage() throws IOException {
    write("src/Shop-Gem/Cart.class.st", Shop.CART.replace("'Shop'", "'Shop-Gem'"));

    assertThat(LocalRun.of("validate", project))
        .isEqualTo(
            new LocalRun(
                0,
                "No problems in 3 Tonel files.\n",
                "warning: src/Shop/Cart.class.st:1:1: duplicate class name: Cart is also defined in src/Shop-Gem/Cart.class.st\n"));
    for (String command : List.of("scan", "suggest")) {
      assertThat(LocalRun.of(command, project).out()).contains("Cart in Shop ", "Cart in Shop-Gem");
    }
    assertThat(LocalRun.of("scan", project, "--format=markdown").out())
        .contains("`Cart` in `Shop`", "`Cart` in `Shop-Gem`")
        .doesNotContain("Problems");
  }

  @ParameterizedTest
  @CsvSource({
    "P.package/A.class/instance/m.st, m ^ 1, false",
    "P.package/A.class/instance/m.st, m ^ 1, true",
    "A.class.st, Class {, true",
    "README.md, '', false"
  })
  void aProjectThatCouldNotBeReadHasNoCoverage(String path, String text, boolean withBaseline)
      throws IOException {
    Path folder = project.resolve("other");
    write("other/" + path, text);
    if (withBaseline) {
      write("other/BaselineOfP.class.st", "Class { #name : #BaselineOfP }");
    }
    Path badge = project.resolve("badge.svg");

    LocalRun run = LocalRun.of("scan", folder, "--fail-under=0", "--badge", badge);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).doesNotContain("100%", "No class needs");
    assertThat(run.err()).contains("could not be read");
    assertThat(badge).content().contains("class comments: unknown");
    assertThat(LocalRun.of("scan", folder, "--format=json").out()).contains("\"percent\": 0.0");
    assertThat(LocalRun.of("scan", folder).code()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "src/P.package/A.class/instance/m.st, 50%",
    "src/P/A.class.st, 50%",
    "A.trait.st, 50%",
    "src/P/A.extension.st, 100%",
    "src/P.package/A.extension/instance/m.st, 100%",
    "src/P.package/Cart.class/instance/m.st, 100%",
    "src/P-Tests.package/A.class/instance/m.st, 100%",
    "src/BaselineOfP.package/BaselineOfP.class/instance/m.st, 100%",
    "tests/data/P.package/A.class/instance/m.st, 100%",
    "old/P.package/A.class/instance/m.st, 100%",
    "src/Legacy.package/A.class/instance/m.st, 100%"
  })
  void anUnreadClassIsUndocumentedUnlessItWouldBeSkipped(String path, String percent)
      throws IOException {
    write("part/Cart.class.st", "\"I hold goods.\"\n" + Shop.CART);
    write("part/.github/crc-bot.yml", "exclude: {paths: ['old/**'], packages: [Legacy]}");
    write("part/" + path, "m ^ 1");
    Path badge = project.resolve("badge.svg");

    LocalRun run =
        LocalRun.of("scan", project.resolve("part"), "--fail-under=100", "--badge", badge);

    assertThat(badge).content().contains("class comments: " + percent);
    assertThat(run.code()).isEqualTo(percent.equals("100%") ? 0 : 1);
    assertThat(run.out().contains("No class needs")).isEqualTo(percent.equals("100%"));
  }

  @Test
  void anEmptyEntryIsNoVariable() throws IOException {
    write("one/A.class.st", "Class { #name : #A, #instVars : [ '', 'a', ' ' ] }");

    assertThat(LocalRun.of("scan", project.resolve("one"), "--format=json").out())
        .contains("\"instanceVariables\": 1,");
  }

  @Test
  void validateTakesFilesAndFolders() throws IOException {
    Path faulty = write("Bad.class.st", "Class { #name : #Bad }\n]");
    Path latin =
        Files.write(
            project.resolve("L.class.st"), "\"é\" Class { #name : #L }".getBytes(ISO_8859_1));

    assertThat(LocalRun.of("validate", project.resolve("src"), latin))
        .isEqualTo(
            new LocalRun(
                0,
                "No problems in 3 Tonel files.\n",
                "warning: " + latin + ": the file is not UTF-8, which Pharo needs\n"));
    assertThat(LocalRun.of("validate", faulty, project.resolve("src"), "--format=json").out())
        .isEqualToIgnoringWhitespace(
            """
            {"schemaVersion": 1, "problems": [{"path": "%s", "line": 2, "column": 1, "message": "unmatched ']'"}]}
            """
                .formatted(faulty));
  }

  @Test
  void aProjectInAnotherFormatIsToldSo() throws IOException {
    write("tree/P.package/A.class/instance/m.st", "accessing\nm\n\t^ 1");
    write("chunk/A.st", "Object subclass: #A!");
    write("none/README.md", "");

    assertThat(LocalRun.of("scan", project.resolve("tree")).out())
        .startsWith("This project is in FileTree format, not Tonel.");
    assertThat(LocalRun.of("suggest", project.resolve("chunk")).err())
        .startsWith("This project is in chunk (file-out) format, not Tonel.");
    assertThat(LocalRun.of("scan", project.resolve("none"), "--format=json").err())
        .isEqualTo("No Tonel classes found.\n");
  }

  @Test
  void aBaseNarrowsTheScanToTouchedClasses() throws Exception {
    try (Git git = Git.init().setDirectory(project.toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit().setMessage("Start").setSign(false).call();
    }
    assertThat(LocalRun.of("scan", project, "--base=HEAD").out())
        .isEqualTo("Coverage: 50% (1 of 2 classes)\nNo touched class needs a comment.\n");

    LocalRun.save(project, Shop.CART.replace("Cart", "Trolley"));
    assertThat(LocalRun.of("scan", project, "--base=HEAD").out())
        .contains("Trolley")
        .doesNotContain("Cart");
    assertThat(LocalRun.of("scan", project, "--base=nope"))
        .isEqualTo(new LocalRun(3, "", "error: git knows no branch, tag or commit 'nope'\n"));
  }

  @Test
  void writesTheBadgeOrSaysWhyNot() {
    Path badge = project.resolve("docs/badge.svg");
    assertThat(LocalRun.of("scan", project, "--badge", badge).code()).isZero();
    assertThat(badge).content().contains("class comments: 50%");

    LocalRun run = LocalRun.of("scan", project, "--badge", project);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err())
        .isEqualTo("error: " + project + ": the badge was not written: not a regular file\n");
  }

  @Test
  void colourNeedsATerminalAndNoObjection() {
    Set<Terminal.Channel> terminal = Set.of(Terminal.Channel.OUT);
    assertThat(LocalRun.run(Map.of(), "", terminal, "scan", project).out()).contains("\033[");
    assertThat(LocalRun.run(Map.of("NO_COLOR", "1"), "", terminal, "scan", project))
        .isEqualTo(LocalRun.of("scan", project));
    assertThat(LocalRun.of("scan", project).out()).doesNotContain("\033");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scan PATH --fail-under=101    | --fail-under must be a number from 0 to 100
          scan PATH --fail-under=NaN    | --fail-under must be a number from 0 to 100
          scan PATH --format=xml        | Invalid value for option '--format'
          scan PATH/absent              | absent: no such file or folder
          validate PATH PATH/absent     | absent: no such file or folder
          suggest PATH --limit=0        | --limit must be 1 or more
          suggest PATH --limit=1 --all  | give --limit or --all, not both
          suggest PATH --class=Kart     | there is no class Kart; did you mean Cart?
          apply PATH                    | add --yes to write without asking
          """)
  void wrongUsageExitsWithTwo(String line, String message) {
    LocalRun run =
        LocalRun.of(
            Stream.of(line.split(" "))
                .map(word -> word.replace("PATH", project.toString()))
                .toArray());
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("error: ").contains(message);
  }

  @Test
  void aNameLikeNoClassGetsNoHint() {
    assertThat(LocalRun.of("suggest", project, "--class=Zeppelin"))
        .isEqualTo(new LocalRun(2, "", "error: there is no class Zeppelin\n"));
  }

  @Test
  void aProjectThatWasReadInPartSaysSo() throws IOException {
    assertThat(LocalRun.of("scan", project).out()).doesNotContain("be read");
    write("old/P.package/A.class/instance/m.st", "m ^ 1");
    assertThat(LocalRun.of("scan", project).out())
        .contains("33.3% (1 of 3 classes; 1 could not be read)");
  }

  @Test
  void eachCommandsHelpHasAnExample() {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+)  ")
            .matcher(LocalRun.of("--help").out())
            .results()
            .map(line -> line.group(1))
            .toList();
    assertThat(commands).contains("scan", "action");
    for (String command : commands) {
      assertThat(LocalRun.of(command, "--help").out())
          .containsPattern("\nExamples?:\\R.*crc-bot " + command);
    }
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(project.resolve(path).getParent());
    return Files.writeString(project.resolve(path), text);
  }
}
