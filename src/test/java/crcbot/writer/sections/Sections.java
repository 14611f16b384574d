package crcbot.writer.sections;

import static crcbot.testing.Projects.tonel;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.codebase.Codebase;
import crcbot.settings.Settings;
import crcbot.testing.Projects;
import crcbot.writer.StaticWriter;
import java.util.stream.Collectors;

/** The card of the first class of a small project, or one section of it. */
final class Sections {
  private Sections() {}

  static String plain(String name, String variables, String... methods) {
    return tonel(name, "Object", variables, methods);
  }

  static String collaborators(String... files) {
    return section("Collaborators:", files);
  }

  static String representation(String... files) {
    return section("Internal Representation:", files);
  }

  static String gotchas(String... files) {
    return section("Implementation Points:", files);
  }

  static Card card(String... files) {
    Codebase codebase = Projects.codebase(files);
    return new StaticWriter(codebase, Settings.DEFAULTS)
        .write(codebase.find(files[0].split("'", -1)[1]).orElseThrow(), "")
        .card();
  }

  private static String section(String heading, String... files) {
    return CardRenderer.render(card(files))
        .lines()
        .dropWhile(line -> !line.equals(heading))
        .skip(1)
        .takeWhile(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
