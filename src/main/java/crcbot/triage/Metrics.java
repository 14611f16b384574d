package crcbot.triage;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;

/** The four counts behind a class's score. */
public record Metrics(int methods, int instanceVariables, int collaborators, int lines) {
  static Metrics of(ClassInfo subject, Codebase codebase) {
    return new Metrics(
        subject.ownMethods().size(),
        subject.header().instanceVariables().size(),
        codebase.collaborators(subject).size(),
        subject.file().lines());
  }

  /** 2 × methods + 3 × variables + 2 × collaborators + lines / 50, with one rounding only. */
  public double score() {
    return (50L * (2L * methods + 3L * instanceVariables + 2L * collaborators) + lines) / 50.0;
  }
}
