package crcbot.card;

import java.util.ArrayList;
import java.util.List;

/** The ways in which Pharo's comment markup swallows or bends plain text. */
public final class Microdown {
  private Microdown() {}

  /** What would go wrong when Pharo shows this line; empty if nothing. */
  public static List<String> traps(String line) {
    List<String> traps = new ArrayList<>();
    if (hasHiddenCharacter(line)) {
      traps.add("the text must be one line, without control characters");
    }
    if (line.chars().filter(c -> c == '`').count() % 2 == 1 || line.contains("``")) {
      traps.add("backticks must come in pairs around a name");
    }
    String prose = line.replaceAll("`[^`]*`", "");
    for (char mark : "_~$".toCharArray()) {
      if (prose.indexOf(mark) != prose.lastIndexOf(mark)) {
        traps.add("a pair of " + mark + " outside backticks is markup in Pharo");
      }
    }
    if (prose.contains("\\")) {
      traps.add("Pharo swallows a backslash outside backticks");
    }
    return traps;
  }

  static boolean hasHiddenCharacter(String text) {
    return text.codePoints()
        .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.FORMAT);
  }
}
