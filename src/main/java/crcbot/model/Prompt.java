package crcbot.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crcbot.codebase.ClassInfo;
import crcbot.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills in the prompts, which are the text files among this package's resources. */
final class Prompt {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final String SYSTEM = resource("system.txt");
  private static final String REQUEST = resource("request.txt");
  private static final String CORRECTION = resource("correction.txt");
  private static final int MAX_INSTRUCTIONS = 4000;
  private static final int MAX_NAME = 200;
  private static final int MAX_FAULTS = 4000;

  private Prompt() {}

  /** Holds nothing of the repository but the maintainer's own settings. */
  static String system(Settings settings) {
    String instructions = Excerpts.clip(settings.instructions().strip(), MAX_INSTRUCTIONS);
    return fill(
        SYSTEM,
        Map.of(
            "examples",
            settings.examples() ? "wanted" : "not wanted",
            "instructions",
            instructions.isEmpty() ? "None." : instructions));
  }

  static String request(ClassInfo subject, List<Context.Part> parts) {
    // The tag depends on the text that it encloses, so that text cannot hold the closing tag.
    String tag =
        "data-" + Digest.of(parts.stream().map(Context.Part::text).toList()).substring(0, 16);
    String data =
        parts.stream()
            .map(
                part ->
                    "<%s part=\"%s\">\n%s\n</%s>".formatted(tag, part.title(), part.text(), tag))
            .collect(Collectors.joining("\n\n"));
    return fill(
        REQUEST,
        Map.of(
            "kind",
            subject.isTrait() ? "trait" : "class",
            "name",
            Excerpts.clip(subject.name(), MAX_NAME),
            "tag",
            tag,
            "data",
            data));
  }

  static String correction(List<String> faults) {
    String list =
        Excerpts.fitting(faults, fault -> "- " + Excerpts.clip(fault, 400), "\n", MAX_FAULTS);
    return fill(CORRECTION, Map.of("faults", list));
  }

  /** In one pass, so that a value is never read as a template. */
  private static String fill(String template, Map<String, String> values) {
    return SLOT.matcher(template)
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
