package crcbot.github;

import crcbot.pipeline.Analysis;
import crcbot.tonel.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a review, a command or a sweep ended.
 *
 * @param headline one sentence of plain text
 * @param analysis null if no tree had to be read
 * @param suggestions how many comments are on offer now
 * @param pullRequestUrl the open sweep's; otherwise empty
 * @param report Markdown for the step summary
 * @param annotations what to point out in files
 */
public record Outcome(
    String headline,
    @Nullable Analysis analysis,
    int suggestions,
    String pullRequestUrl,
    String report,
    List<Problem> annotations,
    @Nullable Failure failure) {

  /**
   * Why the result did not reach GitHub.
   *
   * @param readOnly the token could not comment, which is normal for a fork and fails no workflow
   */
  public record Failure(String message, boolean readOnly) {}

  public static Outcome skipped(String why) {
    return new Outcome(why, null, 0, "", "", List.of(), null);
  }

  public Outcome failing(String message) {
    return new Outcome(
        headline,
        analysis,
        suggestions,
        pullRequestUrl,
        report,
        annotations,
        new Failure(message, false));
  }

  /** What a review fails for under {@code fail-on-new}; empty if that gate is off. */
  public List<Problem> addedProblems() {
    return analysis != null && analysis.isOfChange() && analysis.settings().failOnNew()
        ? analysis.addedProblems()
        : List.of();
  }
}
