package crcbot.writer.sections;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.narration.Study;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.phrasebook.Phrasebook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhrasebookFactsTest {
  @ParameterizedTest
  @ValueSource(strings = {"openings.txt", "duties.txt"})
  void everyFactAndTestThatARuleNamesExists(String resource) throws IOException {
    String rules;
    try (InputStream in = Phrasebook.class.getResourceAsStream(resource)) {
      rules = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?m)^//.*", "");
    }
    Codebase codebase = Projects.codebase(tonel("ShopCart", "Object", ""));
    Study study = new Study(codebase);
    Facts facts = new CardFacts(Evidence.about(codebase.classes().get(0), study), study).own();
    List<String> named =
        Pattern.compile("\\b[a-z]+\\.[a-z-]+")
            .matcher(rules)
            .results()
            .map(found -> found.group())
            .toList();
    List<String> tests =
        Pattern.compile("(?m)(?:^| )!?([a-z]+):(?=\\S.* -> )")
            .matcher(rules)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(named)
        .hasSizeGreaterThan(30)
        .allSatisfy(name -> assertThatCode(() -> facts.get(name)).doesNotThrowAnyException());
    assertThat(tests)
        .isNotEmpty()
        .allSatisfy(test -> assertThat(facts.holds(test, "unheard")).isFalse());
  }
}
