package crcbot.tonel;

import crcbot.smalltalk.Characters;

/** Finds where methods end and begin without parsing them, since Pharo commits faulty ones. */
final class MethodBounds {
  private MethodBounds() {}

  /** The offset of the bracket that closes the body starting at {@code from}, or -1. */
  static int closingBracket(char[] text, int from) {
    int brackets = 1;
    int arrays = 0;
    for (int i = from; i < text.length; i++) {
      char c = text[i];
      if (c > ']' || c == ' ') {
        continue;
      }
      if (c == '"' || c == '\'') {
        do {
          i++;
        } while (i < text.length && text[i] != c);
      } else if (c == '$') {
        i++;
      } else if (arrays > 0) {
        arrays += c == '(' ? 1 : c == ')' ? -1 : 0;
      } else if (c == '(' && text[i - 1] == '#' && text[i - 2] != '$') {
        arrays = 1;
      } else if (c == '[') {
        brackets++;
      } else if (c == ']' && --brackets == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The start of the first later line that looks like a method's, or the end of the text. */
  static int nextMethod(char[] text, int from) {
    for (int i = from + 1; i < text.length; i++) {
      if ((text[i - 1] == '\n' || text[i - 1] == '\r')
          && (opensMetadata(text, i) || opensPattern(text, i))) {
        return i;
      }
    }
    return text.length;
  }

  private static boolean opensMetadata(char[] text, int at) {
    if (text[at] != '{') {
      return false;
    }
    int key = TonelReader.skipSpaces(text, at + 1);
    return startsWith(text, key, "#category") || startsWith(text, key, "#'");
  }

  private static boolean opensPattern(char[] text, int at) {
    if (!Characters.isLetter(text[at]) || Character.isLowerCase(text[at])) {
      return false;
    }
    int i = at;
    while (i < text.length && (Characters.isLetterOrDigit(text[i]) || text[i] == ' ')) {
      i++;
    }
    return startsWith(text, i, ">>");
  }

  static boolean startsWith(char[] text, int at, String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      if (at + i >= text.length || text[at + i] != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
