package crcbot.github.review;

import crcbot.github.Marker;
import crcbot.github.Passage;
import crcbot.github.Wording;
import crcbot.report.Figures;
import crcbot.report.Markdown;
import java.util.ArrayList;
import java.util.List;

/** The words of a review and of the comments in it. */
final class ThreadText {
  static final String REVIEW = "review";
  static final String WITHDRAWN =
      Marker.of("withdrawn").line() + "This suggestion no longer applies.";

  /** A review cannot be deleted, so its record of a thread outlasts the thread. */
  private static final String OPENED = "opened";

  private ThreadText() {}

  static String review(List<PlannedOffer> offers) {
    StringBuilder body = new StringBuilder(Marker.of(REVIEW).line());
    body.append("I have ")
        .append(Figures.count(offers.size(), "class comment"))
        .append(" to suggest. **Commit suggestion** to accept,")
        .append(" or **Resolve conversation** to decline.\n\n");
    for (PlannedOffer planned : offers) {
      body.append(record(planned.offer()));
    }
    return body.toString().strip();
  }

  private static String record(Offer offer) {
    return Marker.of(OPENED)
        .with("class", offer.name())
        .with("path", offer.path())
        .with("was", offer.was())
        .line();
  }

  /** What a review records of its threads for a class: name, path and old comment. */
  static List<Offer> opened(String review, String className) {
    List<Offer> offers = new ArrayList<>();
    for (Passage passage : Passage.in(review)) {
      if (passage.marker().is(OPENED) && passage.marker().get("class").equals(className)) {
        offers.add(Offer.read(passage));
      }
    }
    return offers;
  }

  /** The review without its record of a class's threads. */
  static String forgetting(String review, String className) {
    String body = review;
    for (Offer offer : opened(review, className)) {
      body = body.replace(record(offer).strip(), "");
    }
    return body;
  }

  static String of(PlannedOffer planned, Anchor anchor, boolean canCommit) {
    return planned.offer().marker(anchor.replacement())
        + Wording.headline(planned.finding())
        + "\n\n"
        + Markdown.block("suggestion", anchor.replacement())
        + "\n\n"
        + OfferText.footer(planned.offer(), canCommit);
  }
}
