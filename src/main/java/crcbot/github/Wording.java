package crcbot.github;

import crcbot.report.Figures;
import crcbot.report.Markdown;
import crcbot.triage.Finding;
import crcbot.writer.Author;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The phrases that reviews and sweeps share. */
public final class Wording {
  /** The most characters that GitHub takes in a comment or a description. */
  public static final int BODY_LIMIT = 65_536;

  private static final int PHRASE_CHARACTERS = 300;
  private static final int NAMES_SHOWN = 20;
  private static final int NAME_CHARACTERS = 100;

  private Wording() {}

  /** Such as "`Ledger` (score 42.5): no class comment; 17 methods, ...", in Markdown. */
  public static String headline(Finding finding) {
    return "**"
        + name(finding.name())
        + "** (score "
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
    return author == Author.MODEL ? "a language model" : "static analysis";
  }

  public static String credit(Author author) {
    return "<sub>Written by " + writer(author) + ".</sub>";
  }

  public static Author author(String label) {
    return label.equals(Author.MODEL.label()) ? Author.MODEL : Author.STATIC;
  }

  /** A commit message cannot be escaped, so a name that could mention or close is left out. */
  public static List<String> plainNames(Stream<String> names) {
    return names.filter(name -> name.matches("[\\p{L}\\p{N}_]{1,100}")).toList();
  }

  private static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
  }
}
