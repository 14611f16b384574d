package crcbot.github;

import crcbot.report.Figures;
import crcbot.report.Markdown;
import crcbot.triage.Finding;
import crcbot.writer.Author;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The phrases that reviews and sweeps share. */
public final class Wording {
  /** The most characters that GitHub takes in a comment or a description. */
  public static final int BODY_LIMIT = 65_536;

  /** How to get a comment that says what a class is for; the end of every line about drafts. */
  public static final String MODEL_ADVICE =
      "set the Action's `model-provider` input to have a language model write it";

  private static final int MAX_NOTES = 2;
  private static final int PHRASE_CHARACTERS = 300;
  private static final int NAMES_SHOWN = 20;
  private static final int NAME_CHARACTERS = 100;

  private Wording() {}

  /** Such as "`Ledger` (score 42.5): no class comment; 17 methods, ...", in Markdown. */
  public static String headline(Finding finding) {
    return "**"
        + name(finding.name())
        + "**"
        + (finding.subject().isDuplicated() ? " in " + name(finding.subject().packageName()) : "")
        + " (score "
        + Figures.score(finding.score())
        + "): "
        + phrase(finding.reason())
        + ".";
  }

  public static String name(String untrusted) {
    return Markdown.code(shortened(untrusted, NAME_CHARACTERS));
  }

  public static String phrase(String untrusted) {
    return Markdown.text(shortened(untrusted, PHRASE_CHARACTERS));
  }

  /** Such as "`A`, `B` and 3 more", in Markdown. */
  public static String names(Collection<String> names) {
    String shown =
        names.stream().limit(NAMES_SHOWN).map(Wording::name).collect(Collectors.joining(", "));
    int more = names.size() - NAMES_SHOWN;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  public static String writer(Author author) {
    return switch (author) {
      case STATIC -> "static analysis";
      case MODEL -> "a language model";
      case EXTERNAL -> "another tool";
    };
  }

  public static String credit(Author author) {
    return "<sub>Written by " + writer(author) + ".</sub>";
  }

  public static Author author(String label) {
    for (Author author : Author.values()) {
      if (author.label().equals(label)) {
        return author;
      }
    }
    return Author.STATIC;
  }

  /** One line for a sweep's comments that lack a purpose, as a paragraph; empty for none. */
  public static String drafts(Collection<String> names) {
    if (names.isEmpty()) {
      return "";
    }
    return (names.size() == 1 ? "**Draft:** the comment of " : "**Drafts:** the comments of ")
        + names(names)
        + (names.size() == 1
            ? " does not say what the class is for."
            : " do not say what each class is for.")
        + " Add that in the file, or "
        + MODEL_ADVICE
        + ".\n\n";
  }

  /** One line on the classes for which a model failed, as a paragraph; empty for none. */
  public static String fallbacks(Collection<String> names, String reason) {
    if (names.isEmpty()) {
      return "";
    }
    return "The language model failed for "
        + names(names)
        + ", so static analysis stood in: "
        + phrase(reason.replaceFirst("\\.$", ""))
        + ".\n\n";
  }

  /** A model's notes on a class, folded, as a paragraph; empty for none. */
  public static String notes(String className, List<String> notes) {
    if (notes.isEmpty()) {
      return "";
    }
    StringBuilder text =
        new StringBuilder("<details><summary>Unverified notes from the model</summary>\n\n")
            .append("Possible bugs in ")
            .append(name(className))
            .append(". Nothing has checked them, and they are not committed.\n\n");
    for (String note : kept(notes)) {
      text.append("- ").append(Markdown.text(note)).append('\n');
    }
    return text.append("</details>\n\n").toString();
  }

  /** As much of a model's notes as is shown, each on one line. */
  public static List<String> kept(List<String> notes) {
    List<String> kept = new ArrayList<>();
    for (String note : notes.subList(0, Math.min(notes.size(), MAX_NOTES))) {
      kept.add(oneLine(note));
    }
    return kept;
  }

  /** A text on one line, cut to the length of a phrase. */
  public static String oneLine(String text) {
    return shortened(text.strip().replaceAll("\\s+", " "), PHRASE_CHARACTERS);
  }

  /** A commit message cannot be escaped, so a name that could mention or close is left out. */
  public static boolean isPlainName(String name) {
    return name.matches("[\\p{L}\\p{N}_]{1,100}");
  }

  private static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
  }
}
