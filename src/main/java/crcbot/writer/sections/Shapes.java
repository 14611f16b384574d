package crcbot.writer.sections;

import crcbot.writer.english.Words;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Summary;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A description with the part that follows the selector made general, so that siblings share it.
 */
final class Shapes {

  private Shapes() {}

  /** For {@code addEvent:}, "Add the event to my events." gives "Add the argument to ...". */
  static String of(Candidate candidate) {
    Message message = candidate.message();
    String text = candidate.summary().text();
    if (candidate.summary().source() == Summary.Source.AUTHOR) {
      return text;
    }
    Words selector = Words.of(message.selector());
    Words object = selector.from(1);
    if (message.method().parameters().size() == 1 && object.isNoun() && !object.isPlural()) {
      text =
          text.replaceAll("\\bmy " + object.plural().text() + "\\b", "the matching collection")
              .replaceFirst("\\bthe " + object.text() + "\\b", "the argument")
              .replaceAll("\\bthe " + object.text() + "\\b", "it");
    }
    String constant =
        "`[#']+" + Pattern.quote(selector.all().stream().collect(Collectors.joining())) + "'?`";
    return text.replaceFirst("(?i)(^Add |^Set .* to )" + constant, "$1the matching keyword")
        .replaceFirst("(?i)the " + constant + " entry", "the matching entry");
  }
}
