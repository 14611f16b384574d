package crcbot.model;

import crcbot.tonel.Method;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Cuts source text down to a number of characters, and says where it did. */
final class Excerpts {
  private static final String CUT = "\n[...]";
  private static final int LEAD_IN = 200;

  private Excerpts() {}

  static String clip(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int end = limit - CUT.length();
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
  }

  /** A method, or its first line and the part that holds the word. */
  static String around(Method method, String word, int limit) {
    String source = method.source();
    int body = source.indexOf('\n') + 1;
    int at = source.indexOf(word, body);
    if (source.length() <= limit || body == 0 || at < limit - LEAD_IN) {
      return clip(source, limit);
    }
    int from = Math.max(body, source.lastIndexOf('\n', at - LEAD_IN) + 1);
    return clip(source.substring(0, body) + "[...]\n" + source.substring(from), limit);
  }

  /** As many of the pieces as fit, in order, and a count of the rest. */
  static <T> String fitting(List<T> pieces, Function<T, String> text, String gap, int limit) {
    StringJoiner kept = new StringJoiner(gap);
    for (int i = 0; i < pieces.size(); i++) {
      String piece = text.apply(pieces.get(i));
      String rest = "[and " + (pieces.size() - i) + " more]";
      if (kept.length() + piece.length() + 2 * gap.length() + rest.length() > limit) {
        return kept.add(rest).toString();
      }
      kept.add(piece);
    }
    return kept.toString();
  }
}
