package crcbot.triage;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The parts of a CRC card, in order, and how to find each in a comment that a person wrote. */
public enum Section {
  OPENING("", true, ""),
  RESPONSIBILITY("Responsibility:", true, "responsibilit(y|ies)"),
  COLLABORATORS("Collaborators:", true, "collaborat(ors?|ions?)"),
  KEY_MESSAGES(
      "Public API and Key Messages:", true, "(public )?api( and key messages)?|key messages"),
  EXAMPLE("Example:", false, "examples?|usage"),
  REPRESENTATION(
      "Internal Representation:",
      false,
      "internal representation( and key implementation points)?|instance variables"),
  IMPLEMENTATION("Implementation Points:", false, "(key )?implementation (points|notes|details)");

  private static final Pattern MARKUP = Pattern.compile("[#!*_.\\s]+");

  private final String heading;
  private final boolean required;

  @SuppressWarnings("ImmutableEnumChecker") // Pattern is immutable, though not annotated so.
  private final Pattern spellings;

  Section(String heading, boolean required, String spellings) {
    this.heading = heading;
    this.required = required;
    this.spellings = Pattern.compile("(my |main )*+(" + spellings + ")");
  }

  public String heading() {
    return heading;
  }

  public boolean required() {
    return required;
  }

  /** The sections that a comment has, under plain, Microdown or Pillar headings. */
  public static Set<Section> presentIn(String comment) {
    Set<Section> present = EnumSet.noneOf(Section.class);
    for (String line : comment.lines().toList()) {
      headedBy(line).ifPresent(present::add);
      if (present.isEmpty() && !line.isBlank()) {
        present.add(OPENING);
      }
    }
    return present;
  }

  /** The section whose heading this line is or starts with. */
  public static Optional<Section> headedBy(String line) {
    int colon = line.indexOf(':');
    String label = colon < 0 ? line : line.substring(0, colon);
    if (label.length() > 80) {
      return Optional.empty();
    }
    String words = MARKUP.matcher(label.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    for (Section section : values()) {
      if (section != OPENING && section.spellings.matcher(words).matches()) {
        return Optional.of(section);
      }
    }
    return Optional.empty();
  }
}
