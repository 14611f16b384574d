package crcbot.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crcbot.tonel.Encoding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsReaderTest {
  private static final String FULL =
      """
      # Réglages
      thresholds: { high: 40.5, moderate: 12, min-methods: 3, min-words: 0 }
      exclude:
        paths: [vendor/]
        packages: "*-Old"
        names: ["at:*"]
        classes:
          - Gen*
      include-tests: yes
      strict: True
      examples: on
      dashboard: true
      instructions: |
        Écrivez court.
      max-suggestions: 2
      fail-under: 62.5
      fail-on-new: true
      """;

  @ParameterizedTest
  @EnumSource
  void readsEveryKeyHoweverTheFileWasSaved(Encoding encoding) {
    Settings expected =
        new Settings(
            new Settings.Thresholds(40.5, 12, 3, 0),
            new Exclusions(
                List.of(new Glob("vendor/")),
                List.of(new Glob("*-Old")),
                List.of(new Glob("Gen*")),
                List.of(new Glob("at:*")),
                ""),
            true,
            true,
            true,
            "Écrivez court.",
            true,
            2,
            62.5,
            true);
    for (String newline : List.of("\n", "\r\n", "\r")) {
      byte[] bytes = encoding.encode(FULL.strip().replace("\n", newline));
      assertThat(SettingsReader.read("s.yml", bytes)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "# nothing\n", "---\n", "{}", "exclude:\nstrict:\n", "strict: no\n\u001A"})
  void whatIsLeftOutHasItsDefault(String text) {
    assertThat(read(text)).isEqualTo(Settings.DEFAULTS);
  }

  @Test
  void oneThresholdCarriesTheOtherAlong() {
    assertThat(read("thresholds: {high: 4}").thresholds())
        .isEqualTo(new Settings.Thresholds(4, 4, 5, 8));
    assertThat(read("thresholds: {moderate: 50}").thresholds())
        .isEqualTo(new Settings.Thresholds(50, 50, 5, 8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          exmaples: true                     ==> unknown key 'exmaples'; did you mean 'examples'?
          include_tests: true                ==> unknown key 'include_tests'; did you mean 'include-tests'?
          high: 3                            ==> unknown key 'high'; did you mean 'thresholds.high'?
          exclude: {class: [A]}              ==> unknown key 'exclude.class'; did you mean 'exclude.classes'?
          strict: false                      ==> the key 'strict' stands twice
          examples: maybe                    ==> examples must be true or false
          max-suggestions: 0                 ==> max-suggestions must be a whole number, 1 or more
          fail-under: 101                    ==> fail-under must be a number from 0 to 100
          fail-under: 62,5                   ==> fail-under must be a number from 0 to 100
          thresholds: {high: -1}             ==> thresholds.high must be a number, 0 or more
          thresholds: {high: 1, moderate: 2} ==> thresholds.moderate must not be above thresholds.high
          exclude: [A]                       ==> expected keys with values here; the keys are paths, packages, classes, names
          exclude: {classes: [*Old]}         ==> exclude.classes must be a list of patterns; put one that starts with * in quotes
          instructions: [a]                  ==> instructions must be text
          `--- {examples: true}`             ==> the file must hold one YAML document
          """)
  void aFaultNamesFileLineAndCause(String secondLine, String cause) {
    assertThatThrownBy(() -> read("strict: true\n" + secondLine))
        .isInstanceOf(SettingsException.class)
        .hasMessage("s.yml:2: " + cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exclude:\n\tpaths: a",
        "strict: true\ninstructions: a: b",
        "strict: true\ninstructions: a\u0007b"
      })
  void brokenYamlIsOneLineThatPointsAtIt(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(SettingsException.class)
        .hasMessageMatching("s.yml:2: not valid YAML: .+");
  }

  @ParameterizedTest
  @CsvSource({
    "vendor, src/vendor/A.st, true",
    "vendor/, vendor/x/A.st, true",
    "vendor, vendors/A.st, false",
    "/vendor, src/vendor/A.st, false",
    "./src/Old, src/Old/A.st, true",
    "src/*.st, src/A.st, true",
    "src/*.st, src/p/A.st, false",
    "src/**/A.st, src/A.st, true",
    "src/**/A.st, src/p/q/A.st, true",
    "src/**/A.st, src/BA.st, false",
    "?.st, p/A.st, true",
    "?.st, p/AB.st, false",
    "[A].st, A.st, false"
  })
  void pathsMatchAsInGitignore(String pattern, String path, boolean excluded) {
    assertThat(read("exclude: {paths: ['" + pattern + "']}").exclude().covers(path, "P", "C"))
        .isEqualTo(excluded);
  }

  @Test
  void pathsStayRelativeToTheRepositoryWhenAFolderIsScanned() {
    Settings settings = read("exclude: {paths: [src/Old]}");
    assertThat(settings.within("src/").exclude().covers("Old/A.st", "P", "C")).isTrue();
    assertThat(settings.exclude().covers("Old/A.st", "P", "C")).isFalse();
  }

  private static Settings read(String text) {
    return SettingsReader.read("s.yml", text.getBytes(UTF_8));
  }
}
