package crcbot.triage;

import crcbot.codebase.ClassInfo;
import java.util.Set;

/**
 * A class comment, sorted into what a tool inserted, legal notices, and a person's own words about
 * the class. Only the last count as documentation. An offer keeps the notices too.
 */
public final class ClassComment {
  /** With fewer own words, a comment whose template still asks for one is a placeholder. */
  private static final int WORDS_BESIDE_REQUEST = 25;

  /** The same beside other template text, which people often leave in real comments. */
  private static final int WORDS_BESIDE_TEMPLATE = 8;

  private static final int LONGEST_TO_DO = 60;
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

  private final String kept;
  private final String ownWords;
  private final int wordCount;
  private final boolean placeholder;

  private ClassComment(String text) {
    TemplateRemoval removal = TemplateRemoval.from(isBlank(text) ? "" : text);
    String withoutNotices = LegalNotices.removedFrom(removal.rest());
    boolean toDo = isBareToDo(withoutNotices);
    wordCount = toDo ? 0 : WordCount.of(withoutNotices);
    ownWords = wordCount == 0 ? "" : withoutNotices;
    kept = toDo ? removal.rest().replace(withoutNotices, "").strip() : removal.rest();
    int enough = removal.asksForComment() ? WORDS_BESIDE_REQUEST : WORDS_BESIDE_TEMPLATE;
    placeholder =
        toDo
            || (removal.foundTemplate() && wordCount < enough)
            || (kept.isEmpty() && !isBlank(text));
  }

  public static ClassComment of(String text) {
    return new ClassComment(text);
  }

  /** The class's comment, followed by the text of a misplaced {@code #comment} key. */
  public static ClassComment of(ClassInfo subject) {
    ClassComment onTop = of(subject.comment());
    String inHeader = of(subject.header().misplacedComment().orElse("")).kept;
    return onTop.kept.contains(inHeader) ? onTop : of(onTop.kept + "\n\n" + inHeader);
  }

  /** What an offer must keep: everything but template text and a bare to-do. */
  public String kept() {
    return kept;
  }

  /** What a person wrote about the class: {@link #kept} less the legal notices. */
  public String ownWords() {
    return ownWords;
  }

  public boolean hasOwnWords() {
    return wordCount > 0;
  }

  /** The length of {@link #ownWords}. */
  public int wordCount() {
    return wordCount;
  }

  /** Whether it is a bare to-do, or a template with little written beside it. */
  public boolean isPlaceholder() {
    return placeholder;
  }

  /** No-break spaces, zero-width and control characters show nothing either. */
  private static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isSpaceChar(c)
          && !Character.isISOControl(c)
          && Character.getType(c) != Character.FORMAT) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBareToDo(String text) {
    if (text.length() > LONGEST_TO_DO) {
      return false;
    }
    String letters = TemplateRemoval.letters(text);
    return TO_DOS.contains(letters)
        || (letters.startsWith("todo")
            && letters.matches(
                "todo(add|write)?(a|the)?(class)?(comments?|document(ation)?|doc)(me|this(class)?)?"));
  }
}
