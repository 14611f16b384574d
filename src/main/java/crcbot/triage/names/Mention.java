package crcbot.triage.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word or selector in a comment, with what stands around it on its line. */
record Mention(String comment, int start, int end) {
  /** How far the context reaches, so that a very long line stays cheap. */
  private static final int REACH = 200;

  private static final Pattern QUALIFIER =
      Pattern.compile("\\b(\\p{Lu}\\w*)(?: class)?`? ?>{2,3} ?`?#?$");

  /** Only a closing backtick tells a binary selector from the punctuation after it. */
  private static final Pattern BINARY_LINK = Pattern.compile(">> ?#([-+*/\\\\~<>=@%|&?,]++)`");

  private static final Pattern BULLET = Pattern.compile("\\s*[-*]+\\s*[`#=]*");
  private static final Pattern INDENT = Pattern.compile("\\s*[`#=]*");
  private static final Pattern AFTER_BULLETED = Pattern.compile("[`=]*\\s*(:|-|–|<|\\t|$).*");
  private static final Pattern AFTER_UNBULLETED = Pattern.compile("`?(:?\\s*<|\\s+--?\\s|:?\\t).*");
  private static final Pattern INSIDE_LARGER_NAME =
      Pattern.compile("(://\\S*|[/\\\\@$&%]|\\w(?<!name)=#?|--|\\w[.-]|\\w\\*|::|\\.\\.\\.)$");
  private static final Pattern STARTS_LARGER_NAME =
      Pattern.compile("\\w|//|[/-]\\w|\\.\\w|\\*(?!\\*)|\\(|::|\\.\\.\\.|<\\w+>|[\\[{]");
  private static final Pattern NOT_ABOUT_TODAY =
      Pattern.compile(
          "(?i)\\b(former(ly)?|previous(ly)?|original(ly)?|renamed|used to|no longer|was (called|named)"
              + "|replac(es|ed|ement)|removed in|successor|in the past|old|inspired|ported|copied|converted"
              + "|copy of|todo|future|squeak|visual ?works|gemstone|dolphin"
              + "|not? (need|more|know|understand|implement)|there is not?|imagine|would)\\b");

  /** Every word that could be a name. Keywords that follow each other make one. */
  static List<Mention> in(String comment) {
    List<Mention> mentions = new ArrayList<>();
    int at = 0;
    while (at < comment.length()) {
      int end = wordEnd(comment, at);
      if (end > at && Character.isLetter(comment.charAt(at))) {
        for (int next = end; isKeywordColon(comment, next); next = wordEnd(comment, end)) {
          end = next + 1;
          if (wordEnd(comment, end) == end || Character.isUpperCase(comment.charAt(at))) {
            break;
          }
        }
        mentions.add(new Mention(comment, at, end));
      }
      at = Math.max(end, at + 1);
    }
    for (Matcher link = BINARY_LINK.matcher(comment); link.find(); ) {
      mentions.add(new Mention(comment, link.start(1), link.end(1)));
    }
    return mentions;
  }

  private static int wordEnd(String text, int from) {
    int end = from;
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isKeywordColon(String text, int at) {
    return text.startsWith(":", at) && !text.startsWith(":=", at);
  }

  static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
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
    String near = comment.substring(Math.max(0, start - REACH), start);
    return near.substring(near.lastIndexOf('\n') + 1);
  }

  String after() {
    String near = comment.substring(end, Math.min(comment.length(), end + REACH));
    return near.indexOf('\n') < 0 ? near : near.substring(0, near.indexOf('\n'));
  }

  boolean follows(Pattern ending) {
    return ending.matcher(before()).find();
  }

  boolean precedes(Pattern beginning) {
    return beginning.matcher(after()).lookingAt();
  }

  boolean isCapitalized() {
    return Character.isUpperCase(comment.charAt(start));
  }

  boolean isSymbol() {
    return comment.startsWith("#", start - 1);
  }

  /** Alone between backticks or Pillar's equals signs. */
  boolean isQuoted() {
    return (comment.startsWith("`", start - 1) && comment.startsWith("`", end))
        || (comment.startsWith("==", start - 2) && comment.startsWith("==", end));
  }

  /** As in {@code name: <Type>}. */
  boolean isType() {
    return comment.startsWith("<", start - 1) && comment.startsWith(">", end);
  }

  boolean isMarked() {
    return isSymbol() || isQuoted();
  }

  /** Spelled as no English word is: with a capital inside, or as several keywords. */
  boolean isCompound() {
    boolean lower = Character.isLowerCase(comment.charAt(start));
    boolean inner = false;
    for (int i = start + 1; i < end; i++) {
      char c = comment.charAt(i);
      lower |= Character.isLowerCase(c);
      inner |= Character.isUpperCase(c) || (c == ':' && i < end - 1);
    }
    return lower && inner;
  }

  /** Whether only blanks and list or code markup stand before it on its line. */
  boolean startsLine() {
    int at = start;
    while (at > 0 && " \t-*`#=".indexOf(comment.charAt(at - 1)) >= 0) {
      at--;
    }
    return at == 0 || comment.charAt(at - 1) == '\n';
  }

  /** In a Microdown or Pillar heading, or alone on a line that is not indented. */
  boolean isHeading() {
    return before().matches("(#+ |!).*") || (before().isEmpty() && after().matches(":?\\s*"));
  }

  /** The class in {@code Foo>>#bar}, or empty. */
  String qualifier() {
    if (!comment.substring(Math.max(0, start - 4), start).contains(">")) {
      return "";
    }
    Matcher matcher = QUALIFIER.matcher(before());
    return matcher.find() ? matcher.group(1) : "";
  }

  /** The subject of an entry in a list, as in "- name: what it is" or "name &lt;Type&gt;". */
  boolean leadsEntry() {
    Mention word = withoutColon();
    return startsLine()
        && ((BULLET.matcher(before()).matches() && word.precedes(AFTER_BULLETED))
            || (INDENT.matcher(before()).matches() && word.precedes(AFTER_UNBULLETED)));
  }

  /** Part of a link, file name or wildcard, or of a line about another time or another system. */
  boolean isExempt() {
    return follows(INSIDE_LARGER_NAME)
        || precedes(STARTS_LARGER_NAME)
        || NOT_ABOUT_TODAY.matcher(before() + " " + after()).find();
  }
}
