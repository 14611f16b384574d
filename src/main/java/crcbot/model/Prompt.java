package crcbot.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.codebase.ClassInfo;
import crcbot.settings.Settings;
import crcbot.triage.Section;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in the prompts, which are the text files among this package's resources. */
final class Prompt {
  static final String CARD_SCHEMA = resource("card.schema.json");
  static final String VERDICTS_SCHEMA = resource("verdicts.schema.json");
  static final String VERIFICATION_SYSTEM = resource("verification-system.txt");

  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final String EXAMPLE_WANTED =
      "a few statements from the tests or clients shown, with every variable defined and no"
          + " `self`. Never invent one.";

  private static final int MAX_INSTRUCTIONS = 4000;
  private static final int MAX_NAME = 200;
  private static final int MAX_FAULT = 500;
  private static final int MAX_FAULTS = 4000;

  private Prompt() {}

  /** The rules for a card. They hold nothing of the repository but the maintainer's settings. */
  static String system(Settings settings) {
    String example = settings.examples() ? EXAMPLE_WANTED : "not wanted; leave it empty.";
    return fill("system.txt", Map.of("example", example, "instructions", instructions(settings)));
  }

  /** The rules of the first release. They are never sent, but its cache keys are made of them. */
  static String firstSystem(Settings settings) {
    String examples = settings.examples() ? "wanted" : "not wanted";
    return fill(
        "system-v1.txt", Map.of("examples", examples, "instructions", instructions(settings)));
  }

  private static String instructions(Settings settings) {
    String instructions = Excerpts.clip(settings.instructions().strip(), MAX_INSTRUCTIONS);
    return instructions.isEmpty() ? "None." : instructions;
  }

  static String request(Brief brief) {
    Map<String, String> values = data(brief.subject(), brief.parts());
    values.put("words", String.valueOf(brief.wordBudget()));
    values.put("limit", String.valueOf(brief.wordLimit()));
    return fill("request.txt", values);
  }

  /** The request of the second pass: the brief without its facts, and the numbered sentences. */
  static String verification(Brief brief, List<Card.Item> sentences) {
    StringJoiner numbered = new StringJoiner("\n");
    for (int i = 0; i < sentences.size(); i++) {
      Card.Item item = sentences.get(i);
      String heading = item.section() == Section.OPENING ? "Opening:" : item.section().heading();
      String line = CardRenderer.render(item).replaceFirst("^- ", "");
      numbered.add((i + 1) + ". " + heading + " " + line);
    }
    List<BriefPart> parts = new ArrayList<>(brief.parts());
    parts.removeIf(part -> part.evidence() == BriefPart.Evidence.FACTS);
    parts.add(new BriefPart("sentences", BriefPart.Evidence.PROSE, numbered.toString()));
    return fill("verification.txt", data(brief.subject(), parts));
  }

  static String correction(List<String> faults) {
    List<String> lines =
        faults.stream().map(fault -> "- " + Excerpts.clip(fault, MAX_FAULT)).toList();
    return fill("correction.txt", Map.of("faults", Excerpts.fitting(lines, "\n", MAX_FAULTS)));
  }

  private static Map<String, String> data(ClassInfo subject, List<BriefPart> parts) {
    // The tag is a digest of the text that it encloses, so that text cannot hold the closing tag.
    String tag = "data-" + Digest.of(parts.stream().map(BriefPart::text).toList()).substring(0, 16);
    StringJoiner data = new StringJoiner("\n\n");
    for (BriefPart part : parts) {
      data.add("<%s part=\"%s\">\n%s\n</%s>".formatted(tag, part.title(), part.text(), tag));
    }
    Map<String, String> values = new HashMap<>();
    values.put("kind", subject.isTrait() ? "trait" : "class");
    // The name stands outside the tags, and a header can hold any text in its place.
    values.put("name", Excerpts.clip(subject.name(), MAX_NAME).replaceAll("[^\\p{L}\\p{N}_]", "_"));
    values.put("tag", tag);
    values.put("data", data.toString());
    return values;
  }

  /** Fills every slot in one pass, so that a value is never read as a template. */
  private static String fill(String template, Map<String, String> values) {
    return SLOT.matcher(resource(template))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(values.get(slot.group(1)))));
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Prompt.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
