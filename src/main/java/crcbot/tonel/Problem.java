package crcbot.tonel;

import java.util.Comparator;

/** A fault in a file. Line and column count from 1. */
public record Problem(String path, int line, int column, String message) {
  public static final Comparator<Problem> BY_POSITION =
      Comparator.comparing(Problem::path)
          .thenComparingInt(Problem::line)
          .thenComparingInt(Problem::column);

  /** The same under another spelling of its path. */
  public Problem in(String otherPath) {
    return new Problem(otherPath, line, column, message);
  }

  @Override
  public String toString() {
    return path + ":" + line + ":" + column + ": " + message;
  }
}
