package crcbot.github.review;

import crcbot.github.Marker;
import crcbot.github.Wording;
import crcbot.report.Figures;
import crcbot.report.Markdown;

/** The words of a review and of the comments in it. */
final class ThreadText {
  static final String WITHDRAWN =
      Marker.of("withdrawn").line() + "This suggestion no longer applies.";

  private ThreadText() {}

  static String review(int suggestions) {
    return Marker.of("review").line()
        + "I have "
        + Figures.count(suggestions, "class comment")
        + " to suggest. **Commit suggestion** to accept, or **Resolve conversation** to decline.";
  }

  static String of(Entry entry, Anchor anchor) {
    return entry.offer().marker(anchor.replacement())
        + Wording.headline(entry.finding())
        + "\n\n"
        + Markdown.block("suggestion", anchor.replacement())
        + "\n\n"
        + Wording.credit(entry.offer().author());
  }
}
