package crcbot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The action in copilot/ must stay the plain one, with Copilot added. */
class CopilotActionTest {
  @Test
  void hasTheSameInputsAndOutputs() throws IOException {
    JsonNode plain = new YAMLMapper().readTree(new File("action.yml"));
    JsonNode copilot = new YAMLMapper().readTree(new File("copilot/action.yml"));

    ((ObjectNode) plain.at("/inputs/model-provider")).put("default", "copilot");
    for (JsonNode action : new JsonNode[] {plain, copilot}) {
      action.get("inputs").forEach(input -> ((ObjectNode) input).remove("description"));
    }

    assertThat(copilot.get("inputs").toPrettyString())
        .isEqualTo(plain.get("inputs").toPrettyString());
    assertThat(copilot.get("outputs")).isEqualTo(plain.get("outputs"));
    assertThat(copilot.at("/runs/args")).isEqualTo(plain.at("/runs/args"));
  }

  @Test
  void itsImageStartsFromTheSameSteps() throws IOException {
    assertThat(Path.of("copilot.Dockerfile"))
        .content()
        .contains(Files.readString(Path.of("Dockerfile")));
  }
}
