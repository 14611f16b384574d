package crcbot.github.review;

import crcbot.github.Marker;
import crcbot.github.Passage;
import crcbot.github.api.Conversation.Comment;
import crcbot.report.Fingerprint;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One text of a summary comment, read back.
 *
 * @param ignored for each ignored class, the id of the command that said so; 0 if not recorded
 */
record Summary(
    Comment comment, Marker marker, List<PostedOffer> offers, Map<String, Long> ignored) {
  static final String KIND = "summary";
  static final String IGNORED = "ignored";
  static final String FOLDER = "folder";
  static final String PUSH_REFUSED = "refused";
  static final String SETTLED = "settled";

  /** A value that each write of ours changes and a person's edit does not. */
  static final String REVISION = "rev";

  static Summary of(Comment comment) {
    String body = comment.body();
    Map<String, Long> ignored = new TreeMap<>();
    for (Passage passage : Passage.in(body)) {
      if (passage.marker().is(IGNORED)) {
        ignored.put(passage.marker().get("class"), passage.marker().number("command"));
      }
    }
    Marker marker = Marker.first(body).orElse(Marker.of(KIND));
    return new Summary(comment, marker, PostedOffer.in(body, null), ignored);
  }

  /** The same comment, as it was with another text. */
  Summary withBody(String body) {
    return of(new Comment(id(), comment.nodeId(), comment.author(), body, false));
  }

  long id() {
    return comment.id();
  }

  String revision() {
    return marker.get(REVISION);
  }

  /** A summary from before folders were recorded goes to the job that reads all of its files. */
  boolean belongsTo(String folder) {
    return marker.has(FOLDER)
        ? marker.get(FOLDER).equals(folder)
        : offers.stream().allMatch(posted -> posted.offer().isIn(folder));
  }

  /** The ids of ticks that were committed or answered. */
  List<String> settled() {
    return marker.has(SETTLED) ? List.of(marker.get(SETTLED).split(" ")) : List.of();
  }

  List<Offer> ticked() {
    return offers.stream().filter(PostedOffer::ticked).map(PostedOffer::offer).toList();
  }

  /** The same for all who see this tick, and another if the box is ticked again after our write. */
  String tickId(Offer offer) {
    String tick = id() + " " + revision() + " " + offer.path() + " " + offer.text();
    return Fingerprint.of(tick).substring(0, 8);
  }
}
