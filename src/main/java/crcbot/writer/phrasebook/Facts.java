package crcbot.writer.phrasebook;

import java.util.Optional;

/** What is known of one class, by name. */
public interface Facts {
  /** The words for a blank such as {@code name.topic}; empty if the source does not show it. */
  Optional<String> get(String name);

  /** Whether a condition such as {@code has:execute} holds. */
  boolean holds(String test, String argument);
}
