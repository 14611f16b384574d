package crcbot.model;

import com.fasterxml.jackson.databind.JsonNode;
import crcbot.card.Card;
import crcbot.card.CardValidator.Fault;
import crcbot.model.provider.ModelClient;
import crcbot.model.provider.ModelRequest;
import crcbot.triage.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The second pass over the cards for one class.
 *
 * <p>A new conversation sees the brief's source and a card's sentences, and must quote the code
 * that supports each. A sentence stands only if the model supports it and every quote is really in
 * that source. Verdicts are kept, so after a correction only new sentences are sent.
 */
final class Verifier {
  private static final int ATTEMPTS = 2;

  /** In characters other than blanks, all quotes together. A word or two would prove anything. */
  private static final int SHORTEST_EVIDENCE = 6;

  private final ModelClient client;
  private final Brief brief;
  private final String code;
  private final Set<Card.Item> supported = new HashSet<>();
  private final Map<Card.Item, String> objections = new HashMap<>();

  /** The model's replies held no verdicts, so nothing is known of the card. */
  static final class NoVerdicts extends Exception {
    NoVerdicts() {
      super("the model gave no verdicts on the card's sentences");
    }
  }

  Verifier(ModelClient client, Brief brief) {
    this.client = client;
    this.brief = brief;
    this.code = withoutBlanks(brief.text(BriefPart.Evidence.CODE));
  }

  /** The card's struck sentences, each with the reason. An example is code, and is not sent. */
  List<Fault> strike(Card card) throws NoVerdicts {
    List<Card.Item> unjudged = new ArrayList<>(card.items());
    unjudged.removeIf(
        item ->
            item.section() == Section.EXAMPLE
                || supported.contains(item)
                || objections.containsKey(item));
    if (!unjudged.isEmpty()) {
      judge(unjudged);
    }
    List<Fault> struck = new ArrayList<>();
    for (Card.Item item : card.items()) {
      String objection = objections.get(item);
      if (objection != null) {
        struck.add(new Fault(item, "a check against the source struck it: " + objection));
      }
    }
    return struck;
  }

  private void judge(List<Card.Item> sentences) throws NoVerdicts {
    Map<Integer, JsonNode> verdicts = ask(Prompt.verification(brief, sentences));
    for (int i = 0; i < sentences.size(); i++) {
      JsonNode verdict = verdicts.get(i + 1);
      String objection = verdict == null ? "it got no verdict" : objection(verdict);
      if (objection.isEmpty()) {
        supported.add(sentences.get(i));
      } else {
        objections.put(sentences.get(i), objection);
      }
    }
  }

  /** The verdicts by the number of their sentence. */
  private Map<Integer, JsonNode> ask(String request) throws NoVerdicts {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      String reply =
          client.ask(
              new ModelRequest(
                  Prompt.VERIFICATION_SYSTEM, List.of(request), Prompt.VERDICTS_SCHEMA));
      JsonNode object =
          ReplyReader.lastObjectWith("verdicts", reply).orElse(ReplyReader.JSON.missingNode());
      Map<Integer, JsonNode> verdicts = new HashMap<>();
      for (JsonNode verdict : ReplyReader.field(object, "verdicts")) {
        verdicts.put(ReplyReader.field(verdict, "number").asInt(), verdict);
      }
      // A verdict without a number reads as number 0.
      verdicts.remove(0);
      if (!verdicts.isEmpty()) {
        return verdicts;
      }
    }
    throw new NoVerdicts();
  }

  /** Why the verdict strikes its sentence; empty if the sentence stands. */
  private String objection(JsonNode verdict) {
    if (!ReplyReader.field(verdict, "supported").asBoolean()) {
      String objection = ReplyReader.oneLine(ReplyReader.field(verdict, "objection").asText(""));
      return objection.isEmpty() ? "the code does not show it" : objection;
    }
    int quoted = 0;
    for (String quote : ReplyReader.strings(ReplyReader.field(verdict, "quotes"))) {
      // A quote may skip code with an ellipsis.
      for (String piece : withoutBlanks(quote).split("\\[\\.{3}]|\\.{3}|…", -1)) {
        if (!code.contains(piece)) {
          return "the code quoted for it does not exist";
        }
        quoted += piece.length();
      }
    }
    return quoted < SHORTEST_EVIDENCE ? "no code was quoted for it" : "";
  }

  private static String withoutBlanks(String text) {
    return text.replaceAll("[\\s\\p{Z}]+", "");
  }
}
