package crcbot.github.sweep;

import crcbot.github.Marker;
import crcbot.report.Fingerprint;
import crcbot.tonel.Method;
import crcbot.triage.Finding;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Enough of a class to tell, much later, whether it has changed substantially.
 *
 * @param sample short fingerprints of some of its methods, run together
 */
record ClassFingerprint(long score, String sample) {
  static final ClassFingerprint NONE = new ClassFingerprint(0, "");

  private static final int METHODS = 16;
  private static final int DIGITS = 4;

  static ClassFingerprint of(Finding finding) {
    return new ClassFingerprint(
        Math.round(finding.score()),
        fingerprints(finding).stream().limit(METHODS).collect(Collectors.joining()));
  }

  static ClassFingerprint read(Marker marker) {
    String score = marker.get("score");
    return new ClassFingerprint(
        score.matches("\\d{1,15}") ? Long.parseLong(score) : 0, marker.get("methods"));
  }

  Marker on(Marker marker) {
    return marker.with("score", Long.toString(score)).with("methods", sample);
  }

  /** Its score has moved by more than a third, or most of the sampled methods are no more. */
  boolean isFarFrom(Finding finding) {
    Set<String> now = fingerprints(finding);
    int sampled = sample.length() / DIGITS;
    int left = 0;
    for (int i = 0; i < sampled; i++) {
      left += now.contains(sample.substring(i * DIGITS, (i + 1) * DIGITS)) ? 1 : 0;
    }
    return Math.abs(finding.score() - (double) score) * 3 > (double) score || left * 2 < sampled;
  }

  /** Blanks are left out, so that reformatting is no change. */
  private static Set<String> fingerprints(Finding finding) {
    Set<String> fingerprints = new TreeSet<>();
    for (Method method : finding.subject().ownMethods()) {
      String body = method.bodySource().replaceAll("\\s+", "");
      fingerprints.add(Fingerprint.of(method.selector(), body).substring(0, DIGITS));
    }
    return fingerprints;
  }
}
