package crcbot.triage.names;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the code in a comment from its prose.
 *
 * <p>Code stands in a Microdown or Pillar block, or between backticks. Many comments use no markup,
 * so a line that starts as a Smalltalk statement does is code too, and so are the lines after it up
 * to a blank line or a line of prose.
 */
final class CodeSpans {
  private static final Pattern FENCE = Pattern.compile("\\s*(```+|\\[\\[\\[)([^`]*)");
  private static final Pattern SMALLTALK_TAG =
      Pattern.compile("(?i)\\s*$|.*\\b(smalltalk|pharo|st)\\b|(?!.*language).*=");
  private static final Pattern STATEMENT =
      Pattern.compile(
          "\\s*+(\\|[\\w\\s]+\\|(?!\\s*\\w+\\s*\\|)|\\^|\\(*+\\w++\\s*+:=|[(\\[\\s]*+(self|super|\\p{Lu}\\w*\\p{Lu}\\w*+)"
              + "( class)?+( ++(new\\b|\\p{Ll}\\w*+:|\\p{Ll}++\\p{Lu}\\w*+\\s*+([.;)]|$))|\\s*+$(?<!\\w))"
              + "|\\(*+\\p{Lu}\\w*+ (new\\b|(<<|subclass:) ?#))");
  private static final Pattern RECEIVER_ALONE = Pattern.compile("[(\\s]*+\\p{Lu}\\w*+\\s*+");
  private static final Pattern KEYWORD_LINE = Pattern.compile("\\s++\\p{Ll}\\w*+:\\s*+[^\\s<]");
  private static final Pattern QUOTED = Pattern.compile("'[^']*+'|\"[^\"]*+\"");
  private static final Pattern PROSE =
      Pattern.compile("(?<!\\S)(\\p{Ll}++,? ){3}\\p{Ll}++(?![:\\w])");
  private static final Pattern INLINE = Pattern.compile("`([^`]++)`");
  private static final Pattern INLINE_NAME =
      Pattern.compile("\\s*+(#|\\w++:(?!=)|[\\w:]++\\s*+$|\\w++( class)? ?>>)");

  /** A stretch of the comment that is meant as Smalltalk. */
  record Snippet(int start, int end) {}

  private final String comment;
  private final BitSet code = new BitSet();
  private final List<Snippet> snippets = new ArrayList<>();

  CodeSpans(String comment) {
    this.comment = comment;
    int at = 0;
    while (at < comment.length()) {
      String line = lineAt(at);
      int next = at + line.length() + 1;
      Matcher fence = FENCE.matcher(line);
      if (fence.matches()) {
        at = block(at, next, fence);
      } else if (startsStatement(line, next)) {
        at = unmarked(at, next);
      } else {
        inline(at, line);
        at = next;
      }
    }
  }

  boolean isProse(Mention mention) {
    return !code.get(mention.start());
  }

  List<Snippet> snippets() {
    return snippets;
  }

  private String lineAt(int start) {
    int end = comment.indexOf('\n', start);
    return comment.substring(Math.min(start, comment.length()), end < 0 ? comment.length() : end);
  }

  private boolean startsStatement(String line, int next) {
    boolean continued =
        RECEIVER_ALONE.matcher(line).matches() && KEYWORD_LINE.matcher(lineAt(next)).lookingAt();
    return (continued || STATEMENT.matcher(line).lookingAt()) && !readsAsProse(line);
  }

  private static boolean readsAsProse(String line) {
    return line.contains("`") || PROSE.matcher(QUOTED.matcher(line).replaceAll("''")).find();
  }

  /** Takes a block up to its closing line, and answers where the next line starts. */
  private int block(int start, int body, Matcher fence) {
    String closing = fence.group(1).startsWith("`") ? "```" : "]]]";
    int end = comment.indexOf(closing, fence.group(2).contains(closing) ? start : body);
    end = end < 0 ? comment.length() : end;
    if (body < end && SMALLTALK_TAG.matcher(fence.group(2)).lookingAt()) {
      snippets.add(new Snippet(body, end));
    }
    int next = end + lineAt(end).length() + 1;
    code.set(start, next);
    return next;
  }

  private int unmarked(int start, int second) {
    int next = second;
    for (String line = lineAt(next);
        !line.isBlank() && !readsAsProse(line) && !FENCE.matcher(line).matches();
        line = lineAt(next)) {
      next += line.length() + 1;
    }
    snippets.add(new Snippet(start, Math.min(next, comment.length())));
    code.set(start, next);
    return next;
  }

  /** A name or a message pattern in backticks counts as prose, where its context is read. */
  private void inline(int lineStart, String line) {
    Matcher span = INLINE.matcher(line);
    while (span.find()) {
      if (!INLINE_NAME.matcher(span.group(1)).lookingAt()) {
        snippets.add(new Snippet(lineStart + span.start(1), lineStart + span.end(1)));
        code.set(lineStart + span.start(), lineStart + span.end());
      }
    }
  }
}
