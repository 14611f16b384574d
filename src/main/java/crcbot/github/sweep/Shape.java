package crcbot.github.sweep;

import crcbot.github.Marker;
import crcbot.report.Fingerprint;
import crcbot.tonel.Method;
import crcbot.triage.Finding;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Enough of a class to tell, much later, whether it has changed substantially.
 *
 * @param sample short fingerprints of some of its methods, run together
 */
record Shape(long score, String sample) {
  private static final int METHODS = 16;
  private static final int DIGITS = 4;

  static Shape of(Finding finding) {
    return new Shape(
        Math.round(finding.score()),
        fingerprints(finding).stream().limit(METHODS).collect(Collectors.joining()));
  }

  static Shape read(Marker marker) {
    String score = marker.get("score");
    return new Shape(score.matches("\\d{1,15}") ? Long.parseLong(score) : 0, marker.get("methods"));
  }

  Marker on(Marker marker) {
    return marker.with("score", Long.toString(score)).with("methods", sample);
  }

  /** Its score has moved by more than a third, or most of the sampled methods are no more. */
  boolean isFarFrom(Finding finding) {
    Set<String> now = fingerprints(finding);
    int sampled = sample.length() / DIGITS;
    long left =
        IntStream.range(0, sampled)
            .filter(i -> now.contains(sample.substring(i * DIGITS, (i + 1) * DIGITS)))
            .count();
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
