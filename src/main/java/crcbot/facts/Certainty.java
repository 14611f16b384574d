package crcbot.facts;

/** How a fact is known. */
public enum Certainty {
  /** The code shows it. */
  SEEN,
  /** A guess from a name, a shared selector or only some of the callers. */
  INFERRED;

  static Certainty of(boolean seen) {
    return seen ? SEEN : INFERRED;
  }
}
