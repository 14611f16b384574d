package crcbot.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import crcbot.tonel.Encoding;
import crcbot.tonel.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Reads the settings file token by token, so that every fault has a line. */
public final class SettingsReader {
  /** Every key, those of a section after the section's name and a dot. */
  static final List<String> KEYS =
      List.of(
          "thresholds",
          "thresholds.high",
          "thresholds.moderate",
          "thresholds.min-methods",
          "thresholds.min-words",
          "exclude",
          "exclude.paths",
          "exclude.packages",
          "exclude.classes",
          "exclude.names",
          "include-tests",
          "strict",
          "examples",
          "instructions",
          "dashboard",
          "max-suggestions",
          "fail-under",
          "fail-on-new");

  private final String file;
  private final YAMLParser parser;
  private final Map<String, Integer> keyLines = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();
  private final Map<String, List<Glob>> patterns = new HashMap<>();
  private final Set<String> switchedOn = new HashSet<>();
  private String instructions = "";

  private SettingsReader(String file, YAMLParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /**
   * Reads the bytes of a settings file.
   *
   * @throws SettingsException naming {@code file}, the line and the cause
   */
  public static Settings read(String file, byte[] bytes) {
    // DOS editors end a file with Ctrl-Z, and a no-break space looks like the blank it replaced.
    String text =
        Lines.normalize(Encoding.decode(bytes).text()).replace("\u001A", "").replace('\u00A0', ' ');
    try (YAMLParser parser = new YAMLFactory().createParser(text)) {
      return new SettingsReader(file, parser).document();
    } catch (JsonProcessingException e) {
      throw new SettingsException(
          file, lineOf(e, text), "not valid YAML: " + summary(e.getOriginalMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Jackson gives the line of the last good token; SnakeYAML knows that of the fault. */
  private static int lineOf(JsonProcessingException failure, String text) {
    if (failure.getCause() instanceof MarkedYAMLException marked
        && marked.getProblemMark() != null) {
      return marked.getProblemMark().getLine() + 1;
    } else if (failure.getCause() instanceof ReaderException unreadable) {
      return new Lines(text).lineAt(text.indexOf(unreadable.getCodePoint()));
    }
    return failure.getLocation() == null ? 1 : failure.getLocation().getLineNr();
  }

  /** SnakeYAML indents its excerpts of the file; the other lines say what is wrong. */
  private static String summary(String message) {
    return message
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith(" "))
        .collect(Collectors.joining(", "));
  }

  private Settings document() throws IOException {
    if (parser.nextToken() != null) {
      section("");
    }
    while (parser.nextToken() != null) {
      if (!isEmptyValue()) {
        throw fault("the file must hold one YAML document");
      }
    }
    Settings.Thresholds usual = Settings.DEFAULTS.thresholds();
    double moderate = numbers.getOrDefault("thresholds.moderate", usual.moderate());
    double high = numbers.getOrDefault("thresholds.high", Math.max(moderate, usual.high()));
    if (numbers.containsKey("thresholds.moderate") && moderate > high) {
      throw new SettingsException(
          file,
          keyLines.getOrDefault("thresholds.moderate", 1),
          "thresholds.moderate must not be above thresholds.high");
    }
    return new Settings(
        new Settings.Thresholds(
            high,
            Math.min(moderate, high),
            count("thresholds.min-methods", usual.minMethods()),
            count("thresholds.min-words", usual.minWords())),
        new Exclusions(
            globs("exclude.paths"),
            globs("exclude.packages"),
            globs("exclude.classes"),
            globs("exclude.names"),
            ""),
        switchedOn.contains("include-tests"),
        switchedOn.contains("strict"),
        switchedOn.contains("examples"),
        instructions,
        switchedOn.contains("dashboard"),
        count("max-suggestions", Settings.DEFAULTS.maxSuggestions()),
        numbers.get("fail-under"),
        switchedOn.contains("fail-on-new"));
  }

  private int count(String key, int fallback) {
    return numbers.getOrDefault(key, (double) fallback).intValue();
  }

  private List<Glob> globs(String key) {
    return patterns.getOrDefault(key, List.of());
  }

  private void section(String prefix) throws IOException {
    if (isEmptyValue()) {
      return;
    }
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      List<String> keys =
          KEYS.stream()
              .filter(key -> key.startsWith(prefix) && key.indexOf('.', prefix.length()) < 0)
              .map(key -> key.substring(prefix.length()))
              .toList();
      throw fault("expected keys with values here; the keys are " + String.join(", ", keys));
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + parser.currentName();
      if (!KEYS.contains(key)) {
        throw fault("unknown key '" + key + "'" + hint(key, parser.currentName()));
      }
      if (keyLines.put(key, line()) != null) {
        throw fault("the key '" + key + "' stands twice");
      }
      parser.nextToken();
      if (!isEmptyValue()) {
        value(key);
      }
    }
  }

  /** A known key in the wrong section is nearer than any misspelling. */
  private static String hint(String key, String name) {
    String likely = Spelling.nearest(key, KEYS).orElse(null);
    for (String known : KEYS) {
      if (known.equals(name) || known.endsWith("." + name)) {
        likely = known;
        break;
      }
    }
    return likely == null ? "" : "; did you mean '" + likely + "'?";
  }

  private void value(String key) throws IOException {
    if (parser.isCurrentAlias()) {
      throw fault("YAML aliases are not supported; put a pattern that starts with * in quotes");
    }
    switch (key) {
      case "thresholds", "exclude" -> section(key + ".");
      case "exclude.paths", "exclude.packages", "exclude.classes", "exclude.names" ->
          patterns.put(key, patternList(key));
      case "instructions" -> instructions = scalar(key + " must be text").strip();
      case "thresholds.high", "thresholds.moderate" ->
          number(key, "\\d{1,9}(\\.\\d+)?", "a number, 0 or more");
      case "thresholds.min-methods", "thresholds.min-words" ->
          number(key, "\\d{1,9}", "a whole number, 0 or more");
      case "max-suggestions" -> number(key, "[1-9]\\d{0,8}", "a whole number, 1 or more");
      case "fail-under" -> number(key, "100(\\.0+)?|\\d{1,2}(\\.\\d+)?", "a number from 0 to 100");
      default -> flag(key);
    }
  }

  private void number(String key, String form, String description) throws IOException {
    String complaint = key + " must be " + description;
    String text = scalar(complaint).strip();
    if (!text.matches(form)) {
      throw fault(complaint);
    }
    numbers.put(key, Double.valueOf(text));
  }

  private void flag(String key) throws IOException {
    String complaint = key + " must be true or false";
    String text = scalar(complaint).strip().toLowerCase(Locale.ROOT);
    if (text.matches("true|yes|on")) {
      switchedOn.add(key);
    } else if (!text.matches("false|no|off")) {
      throw fault(complaint);
    }
  }

  private List<Glob> patternList(String key) throws IOException {
    String complaint = key + " must be a list of patterns; put one that starts with * in quotes";
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      return List.of(new Glob(scalar(complaint)));
    }
    List<Glob> globs = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      globs.add(new Glob(scalar(complaint)));
    }
    return List.copyOf(globs);
  }

  private String scalar(String complaint) throws IOException {
    if (!parser.currentToken().isScalarValue() || parser.isCurrentAlias()) {
      throw fault(complaint);
    }
    return parser.getText();
  }

  private boolean isEmptyValue() throws IOException {
    return parser.currentToken() == JsonToken.VALUE_NULL
        || (parser.currentToken() == JsonToken.VALUE_STRING && parser.getText().isEmpty());
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private SettingsException fault(String cause) {
    return new SettingsException(file, line(), cause);
  }
}
