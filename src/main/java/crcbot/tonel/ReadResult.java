package crcbot.tonel;

import java.util.List;

/** The result of reading a {@code .st} file. */
public sealed interface ReadResult {
  default List<Problem> problems() {
    return List.of();
  }

  /** Tonel, perhaps with faulty methods. */
  record Parsed(TonelFile file) implements ReadResult {
    @Override
    public List<Problem> problems() {
      return file.problems();
    }
  }

  /** Meant as Tonel, but unusable as a whole. */
  record Refused(Problem problem) implements ReadResult {
    @Override
    public List<Problem> problems() {
      return List.of(problem);
    }
  }

  /** A file in another format, which is not reported as a problem. */
  enum NotTonel implements ReadResult {
    FILE_TREE,
    CHUNK,
    OTHER
  }
}
