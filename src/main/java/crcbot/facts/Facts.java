package crcbot.facts;

import crcbot.codebase.ClassInfo;
import java.util.ArrayList;
import java.util.List;

/** All that is known of one class. */
public record Facts(ClassInfo subject, List<Fact> all) {
  public Facts {
    all = List.copyOf(all);
  }

  /** The facts of one kind, seen or inferred. */
  public <F extends Fact> List<F> all(Class<F> kind) {
    List<F> found = new ArrayList<>();
    for (Fact fact : all) {
      if (kind.isInstance(fact)) {
        found.add(kind.cast(fact));
      }
    }
    return found;
  }

  /** The facts of one kind that the code shows. */
  public <F extends Fact> List<F> seen(Class<F> kind) {
    List<F> found = all(kind);
    found.removeIf(fact -> fact.certainty() != Certainty.SEEN);
    return found;
  }
}
