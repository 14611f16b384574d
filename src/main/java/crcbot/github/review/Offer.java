package crcbot.github.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.codebase.Codebase;
import crcbot.github.Marker;
import crcbot.github.Passage;
import crcbot.github.Wording;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.report.Fingerprint;
import crcbot.triage.Finding;
import crcbot.writer.Author;
import java.util.Base64;
import java.util.Optional;

/**
 * A comment that was shown for a class, as its marker keeps it.
 *
 * @param code a fingerprint of the class's file at the time
 * @param was a fingerprint of the comment that the class had
 * @param asked whether a person asked for it by name
 * @param text empty if the shown block has been edited since
 */
record Offer(
    String name, String path, String code, String was, Author author, boolean asked, String text) {
  static final String KIND = "offer";

  static Offer of(Suggestion suggestion, boolean asked) {
    Finding finding = suggestion.finding();
    return new Offer(
        finding.name(),
        finding.path(),
        codeOf(finding),
        commentOf(finding),
        suggestion.author(),
        asked,
        suggestion.comment());
  }

  static Offer read(Passage passage) {
    Marker marker = passage.marker();
    boolean intact = marker.get("shown").equals(Fingerprint.of(passage.block()));
    String text = marker.has("text") ? decoded(marker.get("text")) : passage.block();
    return new Offer(
        marker.get("class"),
        marker.get("path"),
        marker.get("code"),
        marker.get("was"),
        Wording.author(marker.get("by")),
        marker.has("asked"),
        intact ? text : "");
  }

  private static String decoded(String base64) {
    try {
      return new String(Base64.getDecoder().decode(base64), UTF_8);
    } catch (IllegalArgumentException damaged) {
      return "";
    }
  }

  /** The line to put above {@code block}. It holds the text unless the block is just that. */
  String marker(String block) {
    Marker marker =
        Marker.of(KIND)
            .with("class", name)
            .with("path", path)
            .with("code", code)
            .with("was", was)
            .with("by", author.label())
            .flagged("asked", asked)
            .with("shown", Fingerprint.of(block));
    String encoded = Base64.getEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    return (block.equals(text) ? marker : marker.with("text", encoded)).line();
  }

  boolean isIntact() {
    return !text.isEmpty();
  }

  /** A class keeps its offer when its file moves, unless the name alone cannot tell which it is. */
  boolean isFor(Finding finding, Codebase codebase) {
    return name.equals(finding.name())
        && (path.equals(finding.path()) || !codebase.isDuplicated(name));
  }

  boolean hasSameCode(Finding finding) {
    return code.equals(codeOf(finding));
  }

  boolean hasSameComment(Finding finding) {
    return was.equals(commentOf(finding));
  }

  boolean wasAccepted(Finding finding) {
    return isIntact() && !hasSameComment(finding) && text.equals(finding.subject().comment());
  }

  /** Exactly the text that was shown, if it is still valid for the class. */
  Optional<Suggestion> revalidated(Finding finding, Suggester suggester) {
    return isIntact() && hasSameComment(finding)
        ? suggester.revalidate(finding, text, author)
        : Optional.empty();
  }

  private static String codeOf(Finding finding) {
    return Fingerprint.of(finding.subject().file().text());
  }

  private static String commentOf(Finding finding) {
    return Fingerprint.of(finding.subject().comment());
  }
}
