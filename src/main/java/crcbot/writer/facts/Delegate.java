package crcbot.writer.facts;

import crcbot.codebase.types.Field;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The variable that a class passes most messages on to, and those messages. */
record Delegate(Field field, List<String> selectors) {
  static Optional<Delegate> of(Evidence evidence, Study study) {
    Map<Field, List<String>> forwarded = new LinkedHashMap<>();
    for (Message message : evidence.messages()) {
      Summaries.forwardedTo(message.method(), study)
          .ifPresent(
              field ->
                  forwarded
                      .computeIfAbsent(field, key -> new ArrayList<>())
                      .add(message.selector()));
    }
    return forwarded.entrySet().stream()
        .map(entry -> new Delegate(entry.getKey(), entry.getValue()))
        .max(Comparator.comparingInt(delegate -> delegate.selectors.size()));
  }
}
