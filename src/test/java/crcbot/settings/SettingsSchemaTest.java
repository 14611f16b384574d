package crcbot.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Keeps the published schema and the manual in step with the reader. */
class SettingsSchemaTest {
  private final Map<String, JsonNode> properties = new LinkedHashMap<>();

  @BeforeEach
  void readSchema() throws IOException {
    collect("", new ObjectMapper().readTree(Path.of("docs/crc-bot.schema.json").toFile()));
  }

  @Test
  void hasExactlyTheReadersKeys() {
    assertThat(properties.keySet()).containsExactlyElementsOf(SettingsReader.KEYS);
  }

  @Test
  void itsDefaultsAreTheReaders() {
    properties.forEach(
        (key, schema) -> {
          if (schema.has("default")) {
            assertThat(read(key, schema.get("default"))).as(key).isEqualTo(Settings.DEFAULTS);
          }
        });
  }

  @Test
  void itsTypesAndBoundsAreTheReaders() {
    properties.forEach(
        (key, schema) -> {
          String type = schema.path("type").asText();
          if (schema.has("minimum")) {
            int least = schema.get("minimum").asInt();
            assertThat(accepts(key, least)).as(key).isTrue();
            assertThat(accepts(key, least - 1)).as(key).isFalse();
            assertThat(accepts(key, least + 0.5)).as(key).isEqualTo(type.equals("number"));
            assertThat(accepts(key, 101)).as(key).isEqualTo(!schema.has("maximum"));
          } else {
            assertThat(accepts(key, "[a]")).as(key).isEqualTo(schema.has("items"));
            assertThat(accepts(key, "a"))
                .as(key)
                .isEqualTo(type.equals("string") || schema.has("items"));
            assertThat(accepts(key, "{}")).as(key).isEqualTo(schema.has("properties"));
          }
        });
  }

  @Test
  void theManualNamesEveryKeyAndItsSampleIsValid() throws IOException {
    String manual = Files.readString(Path.of("docs/configuration.md"));
    properties.forEach(
        (key, schema) ->
            assertThat(schema.has("properties") || manual.contains("| `" + key + "` |"))
                .as(key)
                .isTrue());
    String sample = manual.split("```(yaml)?")[1];
    assertThat(SettingsReader.read("sample", sample.getBytes(UTF_8)))
        .isNotEqualTo(Settings.DEFAULTS);
  }

  private void collect(String prefix, JsonNode section) {
    assertThat(section.get("additionalProperties").asBoolean(true)).isFalse();
    for (Map.Entry<String, JsonNode> property : section.get("properties").properties()) {
      properties.put(prefix + property.getKey(), property.getValue());
      if (property.getValue().has("properties")) {
        collect(property.getKey() + ".", property.getValue());
      }
    }
  }

  private static boolean accepts(String key, Object value) {
    try {
      read(key, value);
      return true;
    } catch (SettingsException refused) {
      return false;
    }
  }

  private static Settings read(String key, Object value) {
    return SettingsReader.read("s", (key.replace(".", ":\n  ") + ": " + value).getBytes(UTF_8));
  }
}
