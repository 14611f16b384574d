package crcbot.triage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the templates that Pharo and Squeak offer from what a person wrote around them. */
public final class Placeholders {
  /** A comment with one of these was never filled in, unless much has been written beside it. */
  private static final List<String> MARKERS =
      List.of(
          "pleasecommentmeusingthefollowingtemplate",
          "isxxxxxxxxx",
          "thisclasshasnotyetbeencommented",
          "maincommentstatingthepurposeofthisclass");

  private static final int WORDS_BESIDE_MARKER = 25;

  /** Many times the longest template. It spares a huge comment the template's patterns. */
  private static final int LONGEST_PLACEHOLDER = 20_000;

  /** People leave these behind in real comments, so a sentence of their own outweighs them. */
  private static final List<String> LEFTOVERS =
      List.of("fortheclasspart:", "-messageone", "simplygorgeous");

  private static final int WORDS_BESIDE_LEFTOVER = 8;

  private static final Set<String> TO_DOS =
      Set.of(
          "todo",
          "tbd",
          "fixme",
          "wip",
          "xxx",
          "tobedone",
          "commentme",
          "documentme",
          "nocomment",
          "tobedocumented",
          "tobecommented");

  private Placeholders() {}

  /** Compiled only once a comment holds template text, which few do. */
  private static final class Template {
    static final Pattern SENTENCES =
        spaced(
            "Please comment me using the following template( inspired by Class Responsibility Collaborator( \\(CRC\\))?( design)?)?[:.]?",
            "For the (Class|Responsibility|Collaborators) part:",
            "State a one line summary\\.?( For example, \"+I represent a paragraph of text\"+\\.?)?",
            "State the name of the class with one line description[:.]?( For example, I'm xxx the root of the hierarchy of visitor objects\\.?)?",
            "Three sentences about my main responsibilit(ies|y)( -|,)? what I do, what I know\\.?",
            "Three sentences about my main responsibilit(ies|y)\\.?",
            "State my main collaborators( and one line about how I interact with them)?\\.?",
            "- message (one|two)",
            "-? \\(for bonus points\\) how to create instances\\.?",
            "(One simple example is )?simply gorgeous\\.?",
            "(An? )?\\b\\w+ is xxxxxxxxx+\\.?",
            "This class has not yet been commented\\.?( The comment should state the purpose of the class[\\s\\S]{0,400}?(variables?|protocol)\\.)?",
            "Main comment stating the purpose of this class( and relevant relationship to other classes)?\\.?",
            "Possible useful expressions for doIt or printIt\\.?",
            "instVar[12] type -- comment about the purpose of instVar[12]",
            "Any further useful comments about the general approach of this implementation\\.?");
    static final Pattern UNFILLED_LINE =
        Pattern.compile(
            "(?m)^[ \\t]*+(\\w++:?[ \\t]*+<Object>|\\w++[ \\t]*+\\n?[ \\t]*+- x{5,}+|Structure:)[ \\t]*+$");

    private static Pattern spaced(String... phrases) {
      return Pattern.compile(
          String.join("|", phrases).replace(" ", "\\s{0,20}"), Pattern.CASE_INSENSITIVE);
    }
  }

  public static boolean isPlaceholder(String comment) {
    if (comment.length() > LONGEST_PLACEHOLDER) {
      return false;
    }
    String squeezed = squeeze(comment);
    if (squeezed.length() < 40 && isBareToDo(squeezed)) {
      return true;
    }
    int enough =
        containsAny(squeezed, MARKERS)
            ? WORDS_BESIDE_MARKER
            : containsAny(squeezed, LEFTOVERS) ? WORDS_BESIDE_LEFTOVER : 0;
    return enough > 0 && wordCount(withoutTemplate(comment)) < enough;
  }

  /** What a person wrote: all of the comment, unless it is a placeholder. */
  public static String personsText(String comment) {
    if (!isPlaceholder(comment)) {
      return comment.strip();
    }
    return isBareToDo(squeeze(comment)) ? "" : withoutTemplate(comment);
  }

  private static boolean isBareToDo(String squeezed) {
    StringBuilder letters = new StringBuilder();
    squeezed.chars().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
    String text = letters.toString();
    return TO_DOS.contains(text)
        || (text.startsWith("todo")
            && text.matches(
                "todo(add|write)?(a|the)?(class)?(comments?|document(ation)?|doc)(me|this(class)?)?"));
  }

  private static String withoutTemplate(String comment) {
    String rest =
        Template.UNFILLED_LINE
            .matcher(Template.SENTENCES.matcher(comment).replaceAll(""))
            .replaceAll("");
    List<String> kept = new ArrayList<>();
    String heading = null;
    for (String line : rest.lines().map(String::stripTrailing).toList()) {
      if (line.isEmpty()) {
        kept.add(line);
      } else if (Section.headedBy(line).isPresent() && line.matches("[^:]*:?")) {
        heading = line;
      } else {
        // A heading stays only above something that was filled in.
        if (heading != null) {
          kept.add(heading);
          heading = null;
        }
        kept.add(line);
      }
    }
    return String.join("\n", kept).replaceAll("\n{3,}", "\n\n").strip();
  }

  /** Runs of non-blank characters that hold a letter or digit. */
  public static int wordCount(String text) {
    int words = 0;
    boolean counted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ') {
        counted = false;
      } else if (!counted && Character.isLetterOrDigit(c)) {
        // Chinese and Japanese put no blanks between words.
        counted = !Character.isIdeographic(c);
        words++;
      }
    }
    return words;
  }

  private static boolean containsAny(String text, List<String> parts) {
    for (String part : parts) {
      if (text.contains(part)) {
        return true;
      }
    }
    return false;
  }

  private static String squeeze(String text) {
    char[] characters = text.toCharArray();
    int length = 0;
    for (char c : characters) {
      if (c > ' ') {
        characters[length++] = c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
      }
    }
    return new String(characters, 0, length);
  }
}
