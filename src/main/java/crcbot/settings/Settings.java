package crcbot.settings;

import crcbot.source.FileTooLargeException;
import crcbot.source.IoFailures;
import crcbot.source.SourceTree;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/**
 * What {@code .github/crc-bot.yml} says, with defaults for what it leaves out.
 *
 * @param instructions extra guidance for a model
 * @param dashboard whether a sweep keeps a dashboard issue
 * @param failUnder the coverage in percent below which a run fails, or null for no gate
 * @param failOnNew whether a review fails for a dead name or uncommented class that it adds
 */
public record Settings(
    Thresholds thresholds,
    Exclusions exclude,
    boolean includeTests,
    boolean strict,
    boolean examples,
    String instructions,
    boolean dashboard,
    int maxSuggestions,
    @Nullable Double failUnder,
    boolean failOnNew) {
  public static final String PATH = ".github/crc-bot.yml";
  public static final Settings DEFAULTS =
      new Settings(
          new Thresholds(30, 10, 5, 8),
          Exclusions.NONE,
          false,
          false,
          false,
          "",
          false,
          5,
          null,
          false);

  /**
   * The limits of triage.
   *
   * @param high the score from which a class has high priority
   * @param moderate the score under which a class is skipped
   * @param minMethods a class with fewer methods is skipped
   * @param minWords a high-priority class's comment with fewer words is thin
   */
  public record Thresholds(double high, double moderate, int minMethods, int minWords) {}

  /** Reads the file at the root of a tree, or gives the defaults if it has none. */
  public static Settings load(SourceTree tree) throws IOException {
    try {
      return SettingsReader.read(PATH, tree.read(PATH));
    } catch (NoSuchFileException absent) {
      return DEFAULTS;
    } catch (FileTooLargeException e) {
      throw new SettingsException(PATH, 1, IoFailures.cause(e));
    }
  }

  /** These settings under flags or inputs, which win where they are not null. */
  public Settings overriddenBy(
      @Nullable Boolean includeTests,
      @Nullable Boolean examples,
      @Nullable Integer maxSuggestions,
      @Nullable Double failUnder) {
    return new Settings(
        thresholds,
        exclude,
        includeTests == null ? this.includeTests : includeTests,
        strict,
        examples == null ? this.examples : examples,
        instructions,
        dashboard,
        maxSuggestions == null ? this.maxSuggestions : maxSuggestions,
        failUnder == null ? this.failUnder : failUnder,
        failOnNew);
  }

  /** These settings under the input of that name, which wins unless it is null. */
  public Settings withFailOnNew(@Nullable Boolean input) {
    return with(exclude, input == null ? failOnNew : input);
  }

  /** These settings for a tree whose root is that folder of the repository, such as "src/". */
  public Settings within(String folder) {
    return with(exclude.within(folder), failOnNew);
  }

  private Settings with(Exclusions exclude, boolean failOnNew) {
    return new Settings(
        thresholds,
        exclude,
        includeTests,
        strict,
        examples,
        instructions,
        dashboard,
        maxSuggestions,
        failUnder,
        failOnNew);
  }
}
