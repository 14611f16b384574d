package crcbot.facts;

import crcbot.tonel.Method;
import org.jspecify.annotations.Nullable;

/** One thing that is known of a class. Each kind is a record that also holds its finder. */
public interface Fact {
  /** The method that shows it, or null if the class's definition does. */
  @Nullable Method method();

  default Certainty certainty() {
    return Certainty.SEEN;
  }
}
