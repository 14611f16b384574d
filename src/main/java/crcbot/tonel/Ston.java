package crcbot.tonel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value in STON, the notation of Tonel's headers. */
public sealed interface Ston {
  /** A string or a symbol; Tonel's versions use either for the same thing. */
  record Text(String value) implements Ston {}

  /** A number, boolean, nil, reference or class name, as written. */
  record Atom(String source) implements Ston {}

  /** {@code [ a, b ]}. */
  record Sequence(List<Ston> items) implements Ston {}

  /** One key and value of a map, with the offsets that it spans. */
  record Association(String key, Ston value, int start, int end) {}

  /** <code>{ #a : b }</code>, which ends before the offset {@code end}. */
  record Mapping(List<Association> entries, int end) implements Ston {
    /** The value of the last entry with that key. */
    public @Nullable Ston get(String key) {
      for (int i = entries.size() - 1; i >= 0; i--) {
        if (entries.get(i).key().equals(key)) {
          return entries.get(i).value();
        }
      }
      return null;
    }

    /** The string or symbol under that key, or empty. */
    public String text(String key) {
      return get(key) instanceof Text text ? text.value() : "";
    }

    /** The strings and symbols listed under that key. */
    public List<String> texts(String key) {
      if (!(get(key) instanceof Sequence sequence)) {
        return List.of();
      }
      List<String> texts = new ArrayList<>();
      for (Ston item : sequence.items()) {
        if (item instanceof Text text) {
          texts.add(text.value());
        }
      }
      return texts;
    }
  }
}
