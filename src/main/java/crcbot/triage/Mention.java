package crcbot.triage;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A word of a comment that could be a name, with what stands around it. */
record Mention(String comment, int start, int end) {
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+(?::(?!=)(?:[\\p{L}_][\\p{L}\\p{N}_]*+:)*+)?");
  private static final Pattern QUALIFIER = Pattern.compile("(\\p{Lu}\\w*)(?: class)? ?>> ?#?$");
  private static final Pattern RECEIVER = Pattern.compile("(\\p{Lu}\\w*)(?: new)? +$");
  private static final Pattern HISTORY =
      Pattern.compile(
          "(?i)\\b(formerly|previously|renamed|used to be|no longer|was called|replaces|replacement|removed in|successor|in the past)\\b");

  static List<Mention> in(String comment) {
    return WORD.matcher(comment)
        .results()
        .map(word -> new Mention(comment, word.start(), word.end()))
        .toList();
  }

  String text() {
    return comment.substring(start, end);
  }

  /** The same word without a final colon, which may only be punctuation. */
  Mention withoutColon() {
    return comment.charAt(end - 1) == ':' ? new Mention(comment, start, end - 1) : this;
  }

  int lineStart() {
    return comment.lastIndexOf('\n', start) + 1;
  }

  int lineEnd() {
    int next = comment.indexOf('\n', end);
    return next < 0 ? comment.length() : next;
  }

  String before() {
    return comment.substring(Math.max(lineStart(), start - 200), start);
  }

  String after() {
    return comment.substring(end, Math.min(lineEnd(), end + 200));
  }

  boolean isSymbol() {
    return before().endsWith("#");
  }

  /** In backticks, Pillar's equals signs, or a fenced block. */
  boolean isCode() {
    String above = comment.substring(0, lineStart());
    return before().chars().filter(c -> c == '`').count() % 2 == 1
        || (before().endsWith("==") && after().startsWith("=="))
        || above.lines().filter(line -> line.strip().startsWith("```")).count() % 2 == 1
        || above.lastIndexOf("[[[") > above.lastIndexOf("]]]");
  }

  boolean isAloneInBackticks() {
    return before().endsWith("`") && after().startsWith("`");
  }

  /** Spelled as no English word is: with a capital inside, or as several keywords. */
  boolean isCompound() {
    String text = withoutColon().text();
    return text.contains(":")
        || (text.chars().skip(1).anyMatch(Character::isUpperCase)
            && text.chars().anyMatch(Character::isLowerCase));
  }

  /** The class in {@code Foo>>#bar}. */
  Optional<String> qualifier() {
    return group(QUALIFIER);
  }

  /** The class in {@code Foo bar} or {@code Foo new bar}. */
  Optional<String> receiver() {
    return group(RECEIVER);
  }

  private Optional<String> group(Pattern pattern) {
    return pattern.matcher(before()).results().findFirst().map(match -> match.group(1));
  }

  /** The subject of an entry in a list, as in "- name: what it is" or "name &lt;Type&gt;". */
  boolean leadsEntry() {
    boolean bulleted = before().matches("\\s*[-*]\\s+[`#]*");
    return (bulleted && after().matches("`?(\\s*(:|-|–|<|$).*)"))
        || (before().matches("\\s*[`#]*") && after().matches("`?(:?\\s*<.*|\\s+--?\\s.*|:?\\t.*)"));
  }

  /** Part of a link or a file name, or of a sentence about what used to be. */
  boolean isExempt() {
    return before().matches(".*(://\\S*|[/\\\\@]|\\w[.-])")
        || after().matches("([/-]|\\.\\p{Ll})\\w.*")
        || HISTORY.matcher(before() + " " + after()).find();
  }
}
