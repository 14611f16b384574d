package crcbot.model;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import crcbot.card.Card;
import crcbot.tonel.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the JSON that a model or an agent wrote.
 *
 * <p>Not every provider enforces a schema, so the reader forgives what does not change the meaning:
 * text around the object, loose JSON syntax, the case of a field's name, one value in place of a
 * list, and the usual ways to spell a selector. What is missing is left to the checks.
 */
final class ReplyReader {
  static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  private static final int MAX_OBJECTS_TRIED = 200;
  private static final int MAX_NOTES = 2;
  private static final int MAX_NOTE_LENGTH = 400;
  private static final Pattern KEYWORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+:");

  private ReplyReader() {}

  /** The card in a model's reply; empty if it holds none. */
  static Optional<Reply> read(String reply, String className) {
    return lastObjectWith("opening", reply).map(object -> card(object, className));
  }

  /** The last JSON object with that field, since a model may first quote the format or a draft. */
  static Optional<JsonNode> lastObjectWith(String field, String reply) {
    JsonNode found = null;
    int at = reply.indexOf('{', reply.lastIndexOf("</think>") + 1);
    for (int tried = 0; at >= 0 && tried < MAX_OBJECTS_TRIED; tried++) {
      int length = 1;
      try (JsonParser parser = JSON.createParser(reply.substring(at))) {
        JsonNode object = JSON.readTree(parser);
        // Without the field it may be a wrapper, so the search goes on inside it.
        if (!field(object, field).isMissingNode()) {
          found = object;
          length = Math.max(1, (int) parser.currentLocation().getCharOffset());
        }
      } catch (IOException notJson) {
        // A brace in prose or in Smalltalk; the object may still follow.
      }
      at = reply.indexOf('{', at + length);
    }
    return Optional.ofNullable(found);
  }

  static Reply card(JsonNode object, String className) {
    String example = String.join("\n", strings(field(object, "example")));
    Card card =
        new Card(
            String.join(" ", sentences(field(object, "opening"))),
            sentences(field(object, "responsibilities")),
            entries(field(object, "collaborators"), name -> name.replace("#", "")),
            entries(field(object, "keyMessages"), name -> message(name, className)),
            Lines.normalize(example).replaceAll("(?m)^\\h*+```.*$", "").stripIndent().strip(),
            entries(field(object, "variables"), name -> name.replace("#", "")),
            sentences(field(object, "implementationPoints")));
    List<String> notes =
        sentences(field(object, "notes")).stream()
            .limit(MAX_NOTES)
            .map(note -> oneLine(Excerpts.clip(note, MAX_NOTE_LENGTH)))
            .toList();
    return new Reply(card, notes);
  }

  /** A field's value, or a missing node; "key_messages" and "KeyMessages" are the same field. */
  static JsonNode field(JsonNode object, String name) {
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (isSameField(field.getKey(), name)) {
        return field.getValue();
      }
    }
    return JSON.missingNode();
  }

  static boolean isSameField(String written, String name) {
    return written.replaceAll("[ _-]", "").equalsIgnoreCase(name);
  }

  /** Every text in a value, at any depth. */
  static List<String> strings(JsonNode value) {
    List<String> strings = new ArrayList<>();
    if (value.isTextual()) {
      strings.add(value.asText());
    }
    for (JsonNode inner : value) {
      strings.addAll(strings(inner));
    }
    return strings;
  }

  private static List<String> sentences(JsonNode value) {
    Set<String> sentences = new LinkedHashSet<>();
    for (String text : strings(value)) {
      sentences.add(oneLine(text).replaceFirst("^[-*•] ", "").replaceFirst("^I['’]m ", "I am "));
    }
    sentences.remove("");
    return List.copyOf(sentences);
  }

  /** An entry of another shape is kept without names, so that a check can say what is wrong. */
  private static List<Card.Entry> entries(JsonNode value, UnaryOperator<String> spelling) {
    Set<Card.Entry> entries = new LinkedHashSet<>();
    for (JsonNode entry : value.isArray() ? value : List.of(value)) {
      List<String> written = strings(field(entry, "names"));
      written.addAll(strings(field(entry, "name")));
      Set<String> names = new LinkedHashSet<>();
      for (String name : written) {
        names.add(spelling.apply(oneLine(name.replace("`", ""))));
      }
      names.remove("");
      String text = String.join(" ", strings(names.isEmpty() ? entry : field(entry, "text")));
      if (!names.isEmpty() || !text.isBlank()) {
        entries.add(new Card.Entry(List.copyOf(names), oneLine(text)));
      }
    }
    return List.copyOf(entries);
  }

  /** {@code Foo>>#at: key put: value} gives {@code at:put:}; only the class side keeps a prefix. */
  private static String message(String written, String className) {
    Matcher owned =
        Pattern.compile("(?:" + Pattern.quote(className) + "|(?=class))( ?class)? ?>> ?(.+)")
            .matcher(written);
    boolean isOwned = owned.matches();
    String pattern = (isOwned ? owned.group(2) : written).replaceFirst("^#", "");
    if (pattern.matches("\\p{L}.*>>.*")) {
      return pattern;
    }
    String keywords =
        String.join("", KEYWORD.matcher(pattern).results().map(MatchResult::group).toList());
    String selector = keywords.isEmpty() ? pattern.replaceFirst("^(\\W+) \\w+$", "$1") : keywords;
    return isOwned && owned.group(1) != null ? className + " class>>#" + selector : selector;
  }

  static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Z}]+", " ").strip();
  }
}
