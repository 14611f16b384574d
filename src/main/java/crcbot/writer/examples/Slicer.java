package crcbot.writer.examples;

import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Variable;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Cuts from a script the lines that make and use one object, with all that they depend on. */
final class Slicer {
  private static final int MAX_STATEMENTS = 9;
  private static final int MAX_USES = 4;

  private final List<ScriptLine> script;
  private final Predicate<String> isPublicGlobal;

  /** {@code isPublicGlobal} says whether an example may name a global. */
  Slicer(List<ScriptLine> script, Predicate<String> isPublicGlobal) {
    this.script = script;
    this.isPublicGlobal = isPublicGlobal;
  }

  /** The slice that starts where the line at {@code origin} names the class. */
  Optional<List<ScriptLine>> from(int origin) {
    BitSet kept = new BitSet();
    if (!include(origin, kept)) {
      return Optional.empty();
    }
    script.get(origin).target().ifPresent(variable -> addUses(variable, origin, kept));
    return Optional.of(kept.stream().mapToObj(script::get).toList());
  }

  /** Stops at the first use that cannot stand alone, as later ones may rely on it. */
  private void addUses(String variable, int origin, BitSet kept) {
    int uses = 0;
    for (int i = origin + 1; i < script.size() && uses < MAX_USES; i++) {
      ScriptLine line = script.get(i);
      if (!line.mentions(variable) || line.node() instanceof Variable) {
        continue;
      }
      BitSet more = (BitSet) kept.clone();
      if (line.target().equals(Optional.of(variable)) || !include(i, more)) {
        return;
      }
      kept.or(more);
      uses++;
    }
  }

  /** Adds a line, the assignments that it needs, and all that was done to those objects before. */
  private boolean include(int index, BitSet kept) {
    if (kept.get(index)) {
      return true;
    }
    kept.set(index);
    ScriptLine line = script.get(index);
    if (kept.cardinality() > MAX_STATEMENTS
        || line.node().contains(node -> node instanceof Return)) {
      return false;
    }
    for (String name : line.freeVariables()) {
      if (Character.isUpperCase(name.charAt(0))
          ? !isPublicGlobal.test(name)
          : !includeHistory(name, index, kept)) {
        return false;
      }
    }
    return true;
  }

  private boolean includeHistory(String variable, int before, BitSet kept) {
    for (int i = before - 1; i >= 0; i--) {
      ScriptLine line = script.get(i);
      if (line.target().equals(Optional.of(variable))) {
        return include(i, kept);
      } else if (line.mentions(variable)
          && !(line.node() instanceof Variable)
          && !include(i, kept)) {
        return false;
      }
    }
    return false;
  }
}
