package crcbot.github.sweep;

import crcbot.github.Marker;
import crcbot.github.Passage;
import crcbot.github.Wording;
import crcbot.report.Fingerprint;
import crcbot.triage.Finding;
import crcbot.writer.Author;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a sweep proposed for one class, as a marker in its description stores it.
 *
 * @param path empty unless several classes have that name
 * @param text a fingerprint of the comment, which tells ours from one that a person edited
 * @param details a comment's notes, or each "old new" pair of names in a repair
 */
record Proposal(
    String name,
    String path,
    String text,
    Author author,
    ClassFingerprint fingerprint,
    List<String> details,
    Set<Flag> flags) {

  /** Each is stored as a key of the marker, in lower case. */
  enum Flag {
    /** Only dead names were replaced in the class's own comment. */
    REPAIR,
    DRAFT,
    /** A person took it out of the sweep. */
    DROPPED
  }

  private static final String COMMENT_KIND = "swept";

  /** A kind of its own, so that an older version does not take it for a declined comment. */
  private static final String REPAIR_KIND = "repaired";

  static Proposal of(
      Finding finding, String comment, Author author, List<String> details, Set<Flag> flags) {
    return new Proposal(
        finding.name(),
        finding.subject().isDuplicated() ? finding.path() : "",
        Fingerprint.of(comment),
        author,
        flags.contains(Flag.REPAIR) ? ClassFingerprint.NONE : ClassFingerprint.of(finding),
        details,
        flags);
  }

  static List<Proposal> in(String description) {
    List<Proposal> proposals = new ArrayList<>();
    for (Passage passage : Passage.in(description)) {
      Marker marker = passage.marker();
      if (marker.is(COMMENT_KIND) || marker.is(REPAIR_KIND)) {
        Set<Flag> flags = EnumSet.allOf(Flag.class);
        flags.removeIf(flag -> !marker.has(key(flag)));
        proposals.add(
            new Proposal(
                marker.get("class"),
                marker.get("path"),
                marker.get("text"),
                Wording.author(marker.get("by")),
                ClassFingerprint.read(marker),
                marker.get("details").lines().toList(),
                flags));
      }
    }
    return proposals;
  }

  String marker(boolean withDetails) {
    Marker marker =
        fingerprint.on(
            Marker.of(is(Flag.REPAIR) ? REPAIR_KIND : COMMENT_KIND)
                .with("class", name)
                .withUnlessEmpty("path", path)
                .with("text", text)
                .with("by", author.label()));
    if (withDetails && !details.isEmpty()) {
      marker = marker.with("details", String.join("\n", details));
    }
    for (Flag flag : Flag.values()) {
      marker = marker.flagged(key(flag), is(flag));
    }
    return marker.line();
  }

  private static String key(Flag flag) {
    return flag.name().toLowerCase(Locale.ROOT);
  }

  boolean is(Flag flag) {
    return flags.contains(flag);
  }

  Proposal with(Flag flag, boolean holds) {
    Set<Flag> changed = EnumSet.allOf(Flag.class);
    changed.removeIf(each -> each == flag ? !holds : !is(each));
    return new Proposal(name, path, text, author, fingerprint, details, changed);
  }

  boolean isFor(String className, String file) {
    return name.equals(className) && (path.isEmpty() || path.equals(file));
  }

  boolean isOf(String comment) {
    return text.equals(Fingerprint.of(comment));
  }
}
