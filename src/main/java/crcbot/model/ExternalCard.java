package crcbot.model;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import crcbot.card.CardValidator;
import crcbot.triage.Section;
import crcbot.writer.Author;
import crcbot.writer.WrittenCard;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A card that was written elsewhere, as one element of a JSON array.
 *
 * @param line where it starts in its file
 */
public record ExternalCard(int line, JsonNode json) {
  private static final List<String> FIELDS =
      List.of(
          "class",
          "path",
          "opening",
          "responsibilities",
          "collaborators",
          "keyMessages",
          "example",
          "variables",
          "implementationPoints",
          "notes");

  /** The text is not a JSON array; the message starts with the line. */
  public static final class Unreadable extends Exception {
    Unreadable(int line, String cause) {
      super(line + ": " + cause);
    }
  }

  /** The card fails a check. */
  public static final class CardRefused extends Exception {
    private final List<String> faults;

    public CardRefused(List<String> faults) {
      this.faults = List.copyOf(faults);
    }

    /** What to mend, each with the field that it is in. */
    public List<String> faults() {
      return faults;
    }
  }

  /**
   * The cards of a JSON array in any Unicode encoding. A single object counts as an array of one.
   */
  public static List<ExternalCard> readAll(byte[] bytes) throws Unreadable {
    List<ExternalCard> cards = new ArrayList<>();
    try (JsonParser parser = ReplyReader.JSON.createParser(bytes)) {
      JsonToken first = parser.nextToken();
      if (first == JsonToken.START_OBJECT) {
        cards.add(next(parser));
      } else if (first == JsonToken.START_ARRAY) {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          cards.add(next(parser));
        }
      } else {
        throw new Unreadable(
            parser.currentLocation().getLineNr(), "expected a JSON array of cards");
      }
      if (parser.nextToken() != null) {
        throw new Unreadable(
            parser.currentLocation().getLineNr(), "all cards must be in one JSON array");
      }
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ start).*", "");
      throw new Unreadable(
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(), "not JSON: " + cause);
    } catch (IOException e) {
      throw new Unreadable(1, "not JSON: " + e.getMessage());
    }
    return cards;
  }

  private static ExternalCard next(JsonParser parser) throws IOException {
    return new ExternalCard(
        parser.currentTokenLocation().getLineNr(), ReplyReader.JSON.readTree(parser));
  }

  /** Empty if the card does not say. */
  public String className() {
    return ReplyReader.field(json, "class").asText("").strip();
  }

  /** The class's file, which only a class with several definitions needs; or empty. */
  public String path() {
    return ReplyReader.field(json, "path").asText("").strip();
  }

  /**
   * The card, once it has passed every check that needs no model.
   *
   * @param warnings hears of what the card holds but the comment will not
   */
  public WrittenCard checked(Brief brief, Consumer<String> warnings) throws CardRefused {
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      if (FIELDS.stream().noneMatch(name -> ReplyReader.isSameField(field.getKey(), name))) {
        warnings.accept("\"" + field.getKey() + "\" is not a field of a card, and is left out");
      }
    }
    Reply reply = ReplyReader.card(json, brief.subject().name());
    if (!brief.settings().examples() && !reply.card().example().isEmpty()) {
      warnings.accept("the example is left out; add --examples to keep it");
      reply = reply.keeping(item -> item.section() != Section.EXAMPLE);
    }
    List<CardValidator.Fault> faults = new ReplyCheck(brief).faults(reply.card());
    if (!faults.isEmpty()) {
      throw new CardRefused(faults.stream().map(ReplyCheck::explain).distinct().toList());
    }
    return new WrittenCard(reply.card(), Author.EXTERNAL, false, reply.notes(), Optional.empty());
  }
}
