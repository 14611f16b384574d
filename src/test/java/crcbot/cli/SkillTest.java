package crcbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The skill's own commands and card must work. */
class SkillTest {
  private static final Path SKILL = Path.of("skills/crc-comments/SKILL.md");

  @TempDir Path scratch;

  @Test
  void itsFrontMatterNamesItsFolder() throws IOException {
    JsonNode front = new YAMLMapper().readTree(Files.readString(SKILL).split("---\\R")[1]);

    assertThat(front.get("name").asText()).isEqualTo(SKILL.getParent().getFileName().toString());
    assertThat(front.get("description").asText()).hasSizeBetween(1, 1024);
  }

  @Test
  void itsStepsDocumentAClassOfTheSample() throws IOException {
    Path project = scratch.resolve("lending");
    Path sample = Path.of("examples/lending");
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        Files.copy(file, project.resolve(sample.relativize(file)));
      }
    }
    Files.writeString(scratch.resolve("cards.json"), blocks("json").get(0));

    for (String command : blocks("sh")) {
      List<Object> arguments = new ArrayList<>();
      for (String word : command.replaceAll("^crc-bot | > .*", "").strip().split(" ")) {
        arguments.add(word.replace("NAME", "LendingDesk").replace("TMP", scratch.toString()));
      }
      arguments.add(project);
      LocalRun run = LocalRun.of(arguments.toArray());
      assertThat(run.code()).as(command + run.err()).isZero();
    }

    assertThat(project.resolve("src/Lending/LendingDesk.class.st"))
        .content()
        .contains("I lend books to members and take them back.");
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
        .matcher(Files.readString(SKILL))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
