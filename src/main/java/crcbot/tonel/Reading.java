package crcbot.tonel;

import java.util.List;

/** What a {@code .st} file turned out to be. */
public sealed interface Reading {
  default List<Problem> problems() {
    return List.of();
  }

  /** Tonel, perhaps with faulty methods. */
  record Parsed(TonelFile file) implements Reading {
    @Override
    public List<Problem> problems() {
      return file.problems();
    }
  }

  /** Meant as Tonel, but unusable as a whole. */
  record Refused(Problem problem) implements Reading {
    @Override
    public List<Problem> problems() {
      return List.of(problem);
    }
  }

  /** Another format, which is no fault. */
  enum NotTonel implements Reading {
    FILE_TREE,
    CHUNK,
    OTHER
  }
}
