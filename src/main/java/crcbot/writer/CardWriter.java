package crcbot.writer;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Parallel;
import crcbot.settings.Settings;
import java.util.Set;

/** Writes cards for the classes of one codebase. Safe to call from several threads. */
public interface CardWriter {
  /**
   * Writes a card that passes {@link crcbot.card.CardValidator}.
   *
   * @param personsText what a person already wrote, which the card will be merged into
   */
  WrittenCard write(ClassInfo subject, String personsText);

  /** This writer for the classes of a pull request, whose words may tell why they exist. */
  default CardWriter during(Change change) {
    return this;
  }

  /** A pull request's title and description, both untrusted, and the files that it adds. */
  record Change(String title, String description, Set<String> addedPaths) {}

  /** How many classes to work on at once. */
  default int parallelism() {
    return Parallel.cores();
  }

  /** Makes the writer of a run, once its codebase and settings are known. */
  @FunctionalInterface
  interface Factory {
    CardWriter create(Codebase codebase, Settings settings);
  }
}
