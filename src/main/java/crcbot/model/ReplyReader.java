package crcbot.model;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import crcbot.card.Card;
import crcbot.codebase.WordLists;
import crcbot.triage.Section;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the card in a reply: JSON in any usual shape, or a card as we would render it. */
final class ReplyReader {
  private static final int MAX_OBJECTS_TRIED = 200;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();
  private static final WordLists WORDS = new WordLists(ReplyReader.class, "words.txt");
  private static final Map<String, String> SECTION_FIELDS = WORDS.table("section fields");
  private static final Set<String> NAME_FIELDS = WORDS.words("name fields");
  private static final Set<String> TEXT_FIELDS = WORDS.words("text fields");

  private final String className;

  ReplyReader(String className) {
    this.className = className;
  }

  Optional<Card> read(String reply) {
    int thought = reply.lastIndexOf("</think>");
    String answer = thought < 0 ? reply : reply.substring(thought + "</think>".length());
    return lastJsonCard(answer).or(() -> ProseReply.read(answer, className));
  }

  /** The last, since a chatty model may first quote the format or a draft. */
  private Optional<Card> lastJsonCard(String answer) {
    Optional<Card> found = Optional.empty();
    int at = answer.indexOf('{');
    for (int tried = 0; at >= 0 && tried < MAX_OBJECTS_TRIED; tried++) {
      int length = 1;
      try (JsonParser parser = JSON.createParser(answer.substring(at))) {
        Optional<Card> card = card(JSON.readTree(parser));
        length = Math.max(1, (int) parser.currentLocation().getCharOffset());
        found = card.isPresent() ? card : found;
      } catch (IOException notJson) {
        // A brace in prose or in Smalltalk; the card may still follow.
      }
      at = answer.indexOf('{', at + length);
    }
    return found;
  }

  private Optional<Card> card(JsonNode object) {
    CardBuilder card = new CardBuilder(className);
    Set<Section> sections = EnumSet.noneOf(Section.class);
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      String section = SECTION_FIELDS.get(plain(field.getKey()));
      // Of two names for a section, such as "summary" and "description", the first counts.
      if (section != null && !field.getValue().isNull() && sections.add(Section.valueOf(section))) {
        add(card, Section.valueOf(section), field.getValue());
      }
    }
    if (sections.size() >= 2) {
      return Optional.of(card.build());
    }
    // A wrapper such as {"card": {...}} or {"comment": "I ..."}.
    return object
        .valueStream()
        .map(inner -> inner.isTextual() ? ProseReply.read(inner.asText(), className) : card(inner))
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> sections.isEmpty() ? Optional.empty() : Optional.of(card.build()));
  }

  private static void add(CardBuilder card, Section section, JsonNode value) {
    if (value.isArray()) {
      value.forEach(element -> add(card, section, element));
    } else if (value.isTextual()) {
      card.add(section, value.asText());
    } else if (section == Section.EXAMPLE && value.has("code")) {
      add(card, section, value.get("code"));
    } else if (!CardBuilder.hasNames(section)) {
      value.forEach(inner -> add(card, section, inner));
    } else if (value.isObject()) {
      addEntries(card, section, value);
    }
  }

  /** Either one entry with a field for its name, or a map from names to texts. */
  private static void addEntries(CardBuilder card, Section section, JsonNode object) {
    List<String> names = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    boolean onlyKnownFields = true;
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      String key = plain(field.getKey());
      if (NAME_FIELDS.contains(key) && names.isEmpty()) {
        names.addAll(strings(field.getValue()));
      } else if (TEXT_FIELDS.contains(key)) {
        texts.addAll(strings(field.getValue()));
      } else {
        onlyKnownFields = false;
      }
    }
    // A class may well have a variable called "name", whose text is then a sentence.
    boolean named = !names.isEmpty() && (!texts.isEmpty() || onlyKnownFields);
    if (named && names.stream().allMatch(CardBuilder::isNameList)) {
      card.add(section, names, String.join(" ", texts));
    } else {
      for (Map.Entry<String, JsonNode> field : object.properties()) {
        card.add(section, List.of(field.getKey()), String.join(" ", strings(field.getValue())));
      }
    }
  }

  private static List<String> strings(JsonNode value) {
    return value.isTextual()
        ? List.of(value.asText())
        : value.valueStream().flatMap(inner -> strings(inner).stream()).toList();
  }

  private static String plain(String field) {
    return field.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }
}
