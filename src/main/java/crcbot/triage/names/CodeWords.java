package crcbot.triage.names;

import crcbot.codebase.Parallel;
import crcbot.tonel.TonelFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Every word in a project's definitions and methods, outside comments. That takes in strings,
 * symbols and pragmas, where keys, option values and product names stand. It keeps one bit for each
 * word's hash, so a collision can hide a dead name but never raise an alarm.
 */
final class CodeWords {
  private static final int BITS = 26;

  private final BitSet hashes = new BitSet();

  CodeWords(List<TonelFile> files) {
    int share = files.size() / Parallel.cores() + 1;
    List<List<TonelFile>> parts = new ArrayList<>();
    for (int from = 0; from < files.size(); from += share) {
      parts.add(files.subList(from, Math.min(files.size(), from + share)));
    }
    Parallel.map(parts, Parallel.cores(), CodeWords::hashAll).forEach(hashes::or);
  }

  /** A word has no colon; {@code at:put:} is two words. */
  boolean contains(String word) {
    return hashes.get(slot(word.hashCode()));
  }

  private static BitSet hashAll(List<TonelFile> files) {
    long[] bits = new long[(1 << BITS) / Long.SIZE];
    for (TonelFile file : files) {
      hash(file.text().toCharArray(), file.commentEnd(), bits);
    }
    return BitSet.valueOf(bits);
  }

  private static void hash(char[] text, int from, long[] bits) {
    boolean inString = false;
    int hash = 0;
    for (int i = from; i < text.length; i++) {
      char c = text[i];
      // The first tests settle most characters without a call.
      if ((c >= 'a' && c <= 'z') || (c > '/' && Mention.isWordPart(c))) {
        hash = 31 * hash + c;
        continue;
      }
      if (hash != 0) {
        bits[slot(hash) >>> 6] |= 1L << slot(hash);
        hash = 0;
      }
      if (c == '\'') {
        inString = !inString;
      } else if (c == '$' && !inString) {
        i++;
      } else if (c == '"' && !inString) {
        do {
          i++;
        } while (i < text.length && text[i] != '"');
      }
    }
  }

  private static int slot(int hash) {
    return (hash * 0x9E3779B9) >>> (Integer.SIZE - BITS);
  }
}
