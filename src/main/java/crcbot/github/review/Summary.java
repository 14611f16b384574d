package crcbot.github.review;

import crcbot.github.Marker;
import crcbot.github.Passage;
import crcbot.report.Fingerprint;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One text of a summary comment, read back.
 *
 * @param id the comment's
 * @param ignored for each ignored class, the id of the command that said so; 0 if not recorded
 */
record Summary(long id, Marker marker, List<PostedOffer> offers, Map<String, Long> ignored) {
  static final String KIND = "summary";
  static final String IGNORED = "ignored";
  static final String FOLDER = "folder";
  static final String PUSH_REFUSED = "refused";
  static final String SETTLED = "settled";

  /** A value that each write of ours changes and a person's edit does not. */
  static final String REVISION = "rev";

  static Summary of(long id, String body) {
    Map<String, Long> ignored = new TreeMap<>();
    for (Passage passage : Passage.in(body)) {
      if (passage.marker().is(IGNORED)) {
        ignored.put(passage.marker().get("class"), passage.marker().number("command"));
      }
    }
    Marker marker = Marker.first(body).orElse(Marker.of(KIND));
    return new Summary(id, marker, PostedOffer.in(body, null), ignored);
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
    return Fingerprint.of(id + " " + marker.get(REVISION) + " " + offer).substring(0, 8);
  }
}
