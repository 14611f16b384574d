package crcbot.github.sweep;

import crcbot.github.Marker;
import crcbot.github.Passage;
import crcbot.github.Wording;
import crcbot.report.Fingerprint;
import crcbot.triage.Finding;
import crcbot.writer.Author;
import java.util.List;

/**
 * A comment that a sweep proposed, as the marker in its description keeps it.
 *
 * @param text a fingerprint of the comment, which tells ours from one that a person edited
 * @param dropped whether a person took it out of the sweep
 */
record Proposal(String name, String text, Author author, Shape shape, boolean dropped) {
  private static final String KIND = "swept";

  static List<Proposal> in(String description) {
    return Passage.in(description).stream()
        .map(Passage::marker)
        .filter(marker -> marker.is(KIND))
        .map(
            marker ->
                new Proposal(
                    marker.get("class"),
                    marker.get("text"),
                    Wording.author(marker.get("by")),
                    Shape.read(marker),
                    marker.has("dropped")))
        .toList();
  }

  static Proposal of(Finding finding, String comment, Author author) {
    return new Proposal(finding.name(), Fingerprint.of(comment), author, Shape.of(finding), false);
  }

  Proposal asDropped() {
    return new Proposal(name, text, author, shape, true);
  }

  boolean isOf(String comment) {
    return text.equals(Fingerprint.of(comment));
  }

  String marker() {
    Marker marker =
        Marker.of(KIND).with("class", name).with("text", text).with("by", author.label());
    return shape.on(marker).flagged("dropped", dropped).line();
  }
}
