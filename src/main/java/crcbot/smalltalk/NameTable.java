package crcbot.smalltalk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Shares one string among the occurrences of a name, which keeps a large index small.
 *
 * <p>A colliding name replaces the older one, so no input can slow it down. Threads race on the
 * table harmlessly, as entries are immutable.
 */
public final class NameTable {
  private static final int SIZE = 1 << 16;
  private static final @Nullable SharedName[] TABLE = new SharedName[SIZE];

  private NameTable() {}

  private static final class SharedName {
    final char[] characters;
    final String name;

    SharedName(char[] characters) {
      this.characters = characters;
      this.name = new String(characters);
    }
  }

  public static String of(char[] text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text[i];
    }
    int slot = (hash ^ (hash >>> 15)) & (SIZE - 1);
    SharedName entry = TABLE[slot];
    if (entry == null || !matches(entry.characters, text, start, end)) {
      entry = new SharedName(Arrays.copyOfRange(text, start, end));
      TABLE[slot] = entry;
    }
    return entry.name;
  }

  private static boolean matches(char[] known, char[] text, int start, int end) {
    if (known.length != end - start) {
      return false;
    }
    for (int i = 0; i < known.length; i++) {
      if (known[i] != text[start + i]) {
        return false;
      }
    }
    return true;
  }
}
