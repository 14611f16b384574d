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
import java.util.List;
import java.util.Optional;

/**
 * A comment that was shown for a class, as its marker keeps it.
 *
 * @param code a fingerprint of the class's file at the time
 * @param was a fingerprint of the comment that the class had
 * @param asked whether a person asked for it by name
 * @param after the id of the newest command when this text was first shown; 0 if there was none
 * @param text empty if the shown block has been edited since
 */
record Offer(
    String name,
    String path,
    String code,
    String was,
    Provenance provenance,
    boolean asked,
    long after,
    String text) {
  static final String KIND = "offer";

  /**
   * What the writer said about its comment.
   *
   * @param fallback why a model did not write it; empty if one did, or none was asked
   */
  record Provenance(Author author, boolean draft, List<String> notes, String fallback) {
    static Provenance of(Suggestion suggestion) {
      return new Provenance(
          suggestion.author(),
          suggestion.isDraft(),
          Wording.kept(suggestion.notes()),
          Wording.oneLine(suggestion.fallback().orElse("")));
    }
  }

  static Offer of(Suggestion suggestion, Provenance provenance, boolean asked, long after) {
    Finding finding = suggestion.finding();
    return new Offer(
        finding.name(),
        finding.path(),
        codeOf(finding),
        commentOf(finding),
        provenance,
        asked,
        after,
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
        new Provenance(
            Wording.author(marker.get("by")),
            marker.has("draft"),
            marker.get("notes").lines().toList(),
            marker.get("fallback")),
        marker.has("asked"),
        marker.number("after"),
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
    String encoded = Base64.getEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    return Marker.of(KIND)
        .with("class", name)
        .with("path", path)
        .with("code", code)
        .with("was", was)
        .with("by", provenance.author().label())
        .flagged("asked", asked)
        .flagged("draft", provenance.draft())
        .withUnlessEmpty("notes", String.join("\n", provenance.notes()))
        .withUnlessEmpty("fallback", provenance.fallback())
        .withUnlessEmpty("after", after == 0 ? "" : Long.toString(after))
        .with("shown", Fingerprint.of(block))
        .withUnlessEmpty("text", block.equals(text) ? "" : encoded)
        .line();
  }

  boolean isIntact() {
    return !text.isEmpty();
  }

  /** Whether the text was on the page when a person wrote that command. */
  boolean wasShownBefore(SlashCommand command) {
    return after < command.id();
  }

  /** A class keeps its offer when its file moves, unless the name alone cannot tell which it is. */
  boolean isFor(Finding finding, Codebase codebase) {
    return name.equals(finding.name())
        && (path.equals(finding.path()) || !codebase.isDuplicated(name));
  }

  boolean isIn(String folder) {
    return folder.isEmpty() || path.startsWith(folder + "/");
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
        ? suggester.revalidate(finding, text, provenance.author())
        : Optional.empty();
  }

  private static String codeOf(Finding finding) {
    return Fingerprint.of(finding.subject().file().text());
  }

  private static String commentOf(Finding finding) {
    return Fingerprint.of(finding.subject().comment());
  }
}
