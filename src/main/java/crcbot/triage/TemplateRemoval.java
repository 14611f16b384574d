package crcbot.triage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A comment less what a tool put there.
 *
 * <p>First the template's sentences are cut out, each with its bullet and full stop. Then the
 * entries of a variable list that nobody filled in are dropped, and last the template's headings
 * that have nothing left under them. A comment that has none of these comes back unchanged.
 *
 * @param foundTemplate whether there was a sentence or an unfilled entry; headings prove nothing
 * @param asksForComment whether a sentence said that the class still needs a comment
 */
record TemplateRemoval(String rest, boolean foundTemplate, boolean asksForComment) {
  /** Compiled only once a comment may hold template text, which few do. */
  private static final class TemplatePatterns {
    static final Pattern UNFILLED_VARIABLE =
        Pattern.compile(
            "[\\s*`-]*+[\\p{L}\\p{N}_]++[`:\\s]*+"
                + "(<(Object|ProtoObject( \\| PseudoContext)?|ClassOfVariable)>`?"
                + "|<[^>]*+>\\s++description of (\\w++|variable'+s function))\\s*+");
    static final Pattern UNFILLED_DESCRIPTION = Pattern.compile("\\s*+(\\w++\\s*+)?- x{5,}+\\s*+");
    static final Pattern NAME = Pattern.compile("\\s*+[\\p{L}\\p{N}_]++:?\\s*+");
    static final Pattern LABEL =
        Pattern.compile(
            "(?i)\\bFor\\s++the\\s++(Class|Responsibility|Collaborators)\\s++part\\s*+:[ \\t]*+");
    static final Pattern LABEL_AT_END = Pattern.compile(LABEL.pattern() + "$");
  }

  private static final int LONGEST_HEADING = 80;
  private static final String OUTER_HEADING = "internalrepresentationandkeyimplementationpoints";
  private static final List<String> INNER_HEADINGS =
      List.of("instancevariables", "classinstancevariables", "implementationpoints");
  private static final List<String> OTHER_HEADINGS =
      List.of("publicapiandkeymessages", "structure", "responsibility", "collaborators");

  private static final KeywordFilter SCAFFOLDING =
      new KeywordFilter(
          "variables",
          "implementation points",
          "key messages",
          "structure:",
          "part:",
          "xxxxx",
          "object>");

  private static final KeywordFilter LABEL_KEYWORD = new KeywordFilter("part:", "part :");

  static TemplateRemoval from(String comment) {
    List<TemplateSentences.Match> matches = TemplateSentences.in(comment);
    if (matches.isEmpty() && !SCAFFOLDING.anyIn(comment)) {
      return new TemplateRemoval(comment.strip(), false, false);
    }
    boolean asks = false;
    for (TemplateSentences.Match match : matches) {
      asks |= match.asksForComment();
    }
    List<String> original = lines(comment);
    List<String> filled = withoutUnfilledVariables(relabelled(withoutSentences(comment, matches)));
    boolean found = !filled.equals(original);
    List<String> kept = withoutEmptyHeadings(filled, found);
    String rest = kept.equals(original) ? comment : joined(kept);
    return new TemplateRemoval(rest.strip(), found, asks);
  }

  private static String withoutSentences(String text, List<TemplateSentences.Match> matches) {
    StringBuilder rest = new StringBuilder();
    int from = 0;
    for (TemplateSentences.Match match : matches) {
      int start = match.start();
      while (start > from && " \t-*(_#".indexOf(text.charAt(start - 1)) >= 0) {
        start--;
      }
      String before = text.substring(Math.min(from, start), start);
      rest.append(TemplatePatterns.LABEL_AT_END.matcher(before).replaceFirst(""));
      from = match.end();
      while (from < text.length() && ".:,!\"'*_/)".indexOf(text.charAt(from)) >= 0) {
        from++;
      }
      while (from < text.length() && (text.charAt(from) == ' ' || text.charAt(from) == '\t')) {
        from++;
      }
      boolean midLine = !rest.isEmpty() && !Character.isWhitespace(rest.charAt(rest.length() - 1));
      if (midLine && from < text.length() && text.charAt(from) != '\n') {
        rest.append(' ');
      }
    }
    return rest.append(text, from, text.length()).toString();
  }

  /** A label that is still there stands before a person's text, and becomes its heading. */
  private static List<String> relabelled(String text) {
    if (!LABEL_KEYWORD.anyIn(text)) {
      return lines(text);
    }
    Matcher labels = TemplatePatterns.LABEL.matcher(text);
    return lines(
        labels.replaceAll(label -> label.group(1).equalsIgnoreCase("class") ? "" : "$1: "));
  }

  private static List<String> lines(String text) {
    return List.of(text.split("\n", -1));
  }

  private static List<String> withoutUnfilledVariables(List<String> lines) {
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String next = i + 1 < lines.size() ? lines.get(i + 1) : "";
      if (isUnfilledDescription(next) && TemplatePatterns.NAME.matcher(line).matches()) {
        i++;
      } else if (!isUnfilledDescription(line)
          && !(isUnfilledVariable(line) && !continuesEntry(line, next))) {
        kept.add(line);
      }
    }
    return kept;
  }

  private static boolean isUnfilledDescription(String line) {
    return line.contains("xxxxx") && TemplatePatterns.UNFILLED_DESCRIPTION.matcher(line).matches();
  }

  private static boolean isUnfilledVariable(String line) {
    return line.indexOf('<') >= 0 && TemplatePatterns.UNFILLED_VARIABLE.matcher(line).matches();
  }

  /** A description may stand under its variable, indented further. */
  private static boolean continuesEntry(String entry, String next) {
    return !next.isBlank()
        && next.indexOf('<') < 0
        && !isUnfilledDescription(next)
        && !isTemplateHeading(next)
        && indent(next) > indent(entry);
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static List<String> withoutEmptyHeadings(List<String> lines, boolean foundTemplate) {
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!isTemplateHeading(lines.get(i))) {
        kept.add(lines.get(i));
        continue;
      }
      // In a comment that a person finished, the outer heading stays above filled inner ones.
      boolean outer = !foundTemplate && letters(lines.get(i)).equals(OUTER_HEADING);
      int next = i + 1;
      while (next < lines.size()
          && (isFiller(lines.get(next))
              || (outer && INNER_HEADINGS.contains(letters(lines.get(next)))))) {
        next++;
      }
      if (next < lines.size() && !isHeading(lines.get(next))) {
        kept.add(lines.get(i));
      } else {
        while (i + 1 < next && isFiller(lines.get(i + 1))) {
          kept.add("");
          i++;
        }
      }
    }
    return kept;
  }

  /** A blank line, or a heading's underline. */
  private static boolean isFiller(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (" \t-=".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isHeading(String line) {
    int colon = line.indexOf(':');
    boolean bare = colon < 0 || line.substring(colon + 1).isBlank();
    return isTemplateHeading(line) || (bare && Section.headedBy(line).isPresent());
  }

  private static boolean isTemplateHeading(String line) {
    String letters = line.length() > LONGEST_HEADING ? "" : letters(line);
    return letters.equals(OUTER_HEADING)
        || INNER_HEADINGS.contains(letters)
        || OTHER_HEADINGS.contains(letters);
  }

  /** The letters and digits of a text, in lower case. */
  static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        letters.append(text.charAt(i));
      }
    }
    return letters.toString().toLowerCase(Locale.ROOT);
  }

  /** With one blank line where removals left several. */
  private static String joined(List<String> lines) {
    StringBuilder text = new StringBuilder();
    boolean afterBlank = false;
    for (String line : lines) {
      if (!line.isBlank() || !afterBlank) {
        text.append(line.stripTrailing()).append('\n');
      }
      afterBlank = line.isBlank();
    }
    return text.toString();
  }
}
