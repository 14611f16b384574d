package crcbot.tonel;

import crcbot.smalltalk.Characters;
import crcbot.smalltalk.LimitExceeded;
import crcbot.smalltalk.NameTable;
import crcbot.smalltalk.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/** Reads a STON map. */
public final class StonReader {
  private final char[] text;
  private int position;
  private int depth;
  private int values;

  private StonReader(char[] text, int position) {
    this.text = text;
    this.position = position;
  }

  /**
   * Reads the map that opens at {@code from}.
   *
   * @throws SyntaxError if it is malformed
   * @throws LimitExceeded if it is too deep or too long
   */
  public static Ston.Mapping read(char[] text, int from) {
    return new StonReader(text, from).mapping();
  }

  private Ston.Mapping mapping() {
    expect('{', "'{'");
    List<Ston.Association> entries = new ArrayList<>(2);
    if (!match('}')) {
      do {
        skipSpaces();
        int start = position;
        Ston key = simpleValue();
        expect(':', "':' after the key");
        Ston value = value();
        entries.add(
            new Ston.Association(
                key instanceof Ston.Text name ? name.value() : "", value, start, position));
      } while (match(','));
      expect('}', "',' or '}'");
    }
    return new Ston.Mapping(entries, position);
  }

  private Ston sequence() {
    expect('[', "'['");
    List<Ston> items = new ArrayList<>();
    if (!match(']')) {
      do {
        items.add(value());
      } while (match(','));
      expect(']', "',' or ']'");
    }
    return new Ston.Sequence(items);
  }

  /** An association reads as its last value, since no key that we use holds one. */
  private Ston value() {
    Ston value = simpleValue();
    while (match(':')) {
      value = simpleValue();
    }
    return value;
  }

  private Ston simpleValue() {
    skipSpaces();
    if (++depth > LimitExceeded.MAX_NESTING) {
      throw LimitExceeded.nesting(position);
    }
    if (++values > LimitExceeded.MAX_TOKENS) {
      throw new LimitExceeded(
          position,
          "the header has more than the limit of " + LimitExceeded.MAX_TOKENS + " values");
    }
    Ston value =
        switch (peek()) {
          case '{' -> mapping();
          case '[' -> sequence();
          case '\'', '"' -> new Ston.Text(string());
          case '#' -> symbol();
          default -> atom();
        };
    depth--;
    return value;
  }

  private Ston symbol() {
    position++;
    return new Ston.Text(peek() == '\'' ? string() : word("a symbol"));
  }

  private Ston atom() {
    int start = position;
    if (peek() == '@') {
      position++;
    }
    String word = word("a value");
    if (Character.isUpperCase(word.charAt(0))) {
      // An object with a class tag, such as Point [ 1, 2 ].
      int end = position;
      skipSpaces();
      if (peek() == '[' || peek() == '{') {
        return simpleValue();
      }
      position = end;
    } else if (Characters.isLetter(word.charAt(0))
        && !List.of("true", "false", "nil", "null").contains(word)) {
      throw new SyntaxError(start, "expected a quoted string or a symbol");
    }
    return new Ston.Atom(word);
  }

  private String word(String expectation) {
    int start = position;
    for (char c = peek();
        Characters.isLetterOrDigit(c) || c == '-' || c == '.' || c == '/' || c == '+';
        c = peek()) {
      position++;
    }
    if (position == start) {
      throw new SyntaxError(start, "expected " + expectation);
    }
    return NameTable.of(text, start, position);
  }

  private String string() {
    int open = position++;
    char quote = text[open];
    while (position < text.length && text[position] != quote && text[position] != '\\') {
      position++;
    }
    if (peek() == quote) {
      return NameTable.of(text, open + 1, position++);
    }
    StringBuilder value = new StringBuilder().append(text, open + 1, position - open - 1);
    while (position < text.length) {
      char c = text[position++];
      if (c == quote) {
        return value.toString();
      }
      value.append(c == '\\' && position < text.length ? escape() : c);
    }
    throw new SyntaxError(open, "unclosed string");
  }

  private char escape() {
    char c = text[position++];
    return switch (c) {
      case '\'', '"', '\\', '/' -> c;
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'u' -> codeUnit();
      default -> throw new SyntaxError(position - 2, "unknown escape in a string");
    };
  }

  private char codeUnit() {
    int code = 0;
    for (int i = 0; i < 4; i++, position++) {
      int digit = Character.digit(peek(), 16);
      if (digit < 0) {
        throw new SyntaxError(position, "expected four hexadecimal digits");
      }
      code = code * 16 + digit;
    }
    return (char) code;
  }

  private void expect(char c, String expectation) {
    if (!match(c)) {
      skipSpaces();
      throw new SyntaxError(position, "expected " + expectation);
    }
  }

  /** Leaves the position alone without a match, so that an entry ends at its value. */
  private boolean match(char c) {
    int before = position;
    skipSpaces();
    boolean found = peek() == c;
    position = found ? position + 1 : before;
    return found;
  }

  private void skipSpaces() {
    while (Characters.isSpace(peek())) {
      position++;
    }
  }

  private char peek() {
    return position < text.length ? text[position] : '\0';
  }
}
