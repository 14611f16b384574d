package crcbot.smalltalk;

import static crcbot.smalltalk.Characters.isBinary;
import static crcbot.smalltalk.Characters.isDigit;
import static crcbot.smalltalk.Characters.isLetter;
import static crcbot.smalltalk.Characters.isLetterOrDigit;
import static crcbot.smalltalk.Characters.isSpace;

import java.util.Locale;

/**
 * Splits a range of text into tokens, one at a time.
 *
 * <p>The fields describe the current token, so that none is allocated. Some tokens depend on their
 * place: {@code ||} may be two bars, and {@code -1} a number or a subtraction. The parser settles
 * those with the {@code join} methods and {@link #advanceOneCharacter}.
 */
final class Scanner {
  private final char[] text;
  private final int limit;
  private int position;
  private int tokens;

  Token token = Token.END;
  int start;
  int previousEnd;

  /** Where the first comment opens, or -1 until one has been passed. */
  int firstComment = -1;

  Scanner(char[] text, int from, int limit) {
    this.text = text;
    this.position = from;
    this.limit = limit;
  }

  int end() {
    return position;
  }

  /** The current token as written. */
  String lexeme() {
    return NameTable.of(text, start, position);
  }

  /** What the current string, symbol or character stands for. */
  String value() {
    int from = start;
    if (token == Token.CHARACTER) {
      return NameTable.of(text, from + 1, position);
    }
    while (text[from] == '#') {
      from++;
    }
    return text[from] == '\'' ? unquote(from, position) : NameTable.of(text, from, position);
  }

  String commentAt(int open) {
    return unquote(open, Characters.afterClosingQuote(text, open, limit));
  }

  private String unquote(int from, int to) {
    String inside = new String(text, from + 1, to - from - 2);
    if (inside.indexOf(text[from]) < 0) {
      return inside;
    }
    return text[from] == '"' ? inside.replace("\"\"", "\"") : inside.replace("''", "'");
  }

  boolean atBinary(char first) {
    return token == Token.BINARY && text[start] == first;
  }

  /** Consumes one character of a binary token: {@code ||} may be two bars, {@code ><} two ends. */
  void advanceOneCharacter() {
    position = start + 1;
    advance();
  }

  /** In the place of an operand, reads a minus sign and the digits that touch it as one number. */
  boolean joinNegativeNumber() {
    if (atBinary('-') && position == start + 1 && isDigit(at(position))) {
      token = number();
      return true;
    }
    return false;
  }

  /** In a literal array, reads {@code at:put:} as one symbol. */
  void joinKeywords() {
    position = symbolEnd(position);
  }

  /** Where a period cannot end a statement, reads GemStone's {@code object.field} as one name. */
  void joinPath() {
    while (at(position) == '.' && isLetter(at(position + 1))) {
      position++;
      skipWord();
    }
  }

  void advance() {
    previousEnd = position;
    skipBlanksAndComments();
    start = position;
    if (++tokens > LimitExceeded.MAX_TOKENS) {
      throw new LimitExceeded(
          start, "the method has more than the limit of " + LimitExceeded.MAX_TOKENS + " tokens");
    }
    token = position < limit ? scan(text[position]) : Token.END;
  }

  private void skipBlanksAndComments() {
    while (position < limit) {
      char c = text[position];
      if (isSpace(c)) {
        position++;
      } else if (c == '"') {
        int open = position;
        skipQuoted("comment");
        if (firstComment < 0) {
          firstComment = open;
        }
      } else {
        return;
      }
    }
  }

  private Token scan(char c) {
    if (isLetter(c)) {
      return word();
    }
    if (isDigit(c)) {
      return number();
    }
    if (c == '\'') {
      skipQuoted("string");
      return Token.STRING;
    }
    position++;
    return switch (c) {
      case '.' -> Token.PERIOD;
      case ';' -> Token.SEMICOLON;
      case '^' -> Token.CARET;
      case '(' -> Token.OPEN_PAREN;
      case ')' -> Token.CLOSE_PAREN;
      case '[' -> Token.OPEN_BRACKET;
      case ']' -> Token.CLOSE_BRACKET;
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case ':' -> match('=') ? Token.ASSIGN : Token.COLON;
      case '$' -> character();
      case '#' -> afterHash();
      default -> isBinary(c) ? binary() : Token.UNKNOWN;
    };
  }

  private Token word() {
    skipWord();
    // VAST's Pool::Name
    while (at(position) == ':' && at(position + 1) == ':' && isLetter(at(position + 2))) {
      position += 2;
      skipWord();
    }
    if (at(position) == ':' && at(position + 1) != '=') {
      position++;
      return Token.KEYWORD;
    }
    return Token.IDENTIFIER;
  }

  private void skipWord() {
    int i = position;
    while (i < limit && isLetterOrDigit(text[i])) {
      i++;
    }
    position = i;
  }

  private Token binary() {
    if (text[start] == '@' && skipEnvironment()) {
      start = position;
      return position < limit ? scan(text[position]) : Token.END;
    }
    // A minus sign before a digit belongs to the number: 1@-2.
    while (isBinary(at(position)) && !(at(position) == '-' && isDigit(at(position + 1)))) {
      position++;
    }
    return Token.BINARY;
  }

  /** GemStone's {@code @env1:} before a selector. */
  private boolean skipEnvironment() {
    if (at(position) != 'e' || at(position + 1) != 'n' || at(position + 2) != 'v') {
      return false;
    }
    int i = position + 3;
    while (isDigit(at(i))) {
      i++;
    }
    if (i == position + 3 || at(i) != ':' || at(i + 1) == '@') {
      return false;
    }
    position = i + 1;
    while (isSpace(at(position))) {
      position++;
    }
    if (at(position) == '@') {
      throw new SyntaxError(position, "expected a selector after the environment");
    }
    return true;
  }

  private Token character() {
    if (position >= limit) {
      throw new SyntaxError(start, "expected a character after $");
    }
    position += Character.charCount(Character.codePointAt(text, position, limit));
    return Token.CHARACTER;
  }

  private Token afterHash() {
    while (at(position) == '#') {
      position++;
    }
    char c = at(position);
    if (match('(')) {
      return position - start > 2 ? Token.OPEN_COMPILE_TIME : Token.OPEN_ARRAY;
    } else if (match('[')) {
      return Token.OPEN_BYTES;
    } else if (c == '\'') {
      skipQuoted("symbol");
    } else if (isLetter(c) || c == ':') {
      position = symbolEnd(position);
    } else if (isBinary(c)) {
      while (isBinary(at(position))) {
        position++;
      }
    } else {
      return Token.UNKNOWN;
    }
    return Token.SYMBOL;
  }

  private int symbolEnd(int from) {
    int i = from;
    while (isLetterOrDigit(at(i)) || at(i) == ':') {
      i++;
    }
    return i;
  }

  private Token number() {
    int first = position;
    skipDigits(10);
    int radix = 10;
    // GemStone writes 16#10 for 16r10.
    if ((at(position) == 'r' || at(position) == '#') && position - first <= 2) {
      int base = Integer.parseInt(new String(text, first, position - first));
      int digits = at(position + 1) == '-' ? position + 2 : position + 1;
      if (isDigitOf(at(digits), base)) {
        radix = base;
        position = digits;
        skipDigits(radix);
      }
    }
    if (at(position) == '.' && isDigitOf(at(position + 1), radix)) {
      position++;
      skipDigits(radix);
    }
    exponentOrScale();
    return Token.NUMBER;
  }

  private void exponentOrScale() {
    char marker = at(position);
    int digits = at(position + 1) == '-' || at(position + 1) == '+' ? position + 2 : position + 1;
    if ("edqEDQ".indexOf(marker) >= 0 && isDigit(at(digits))) {
      position = digits;
      skipDigits(10);
    } else if (marker == 's' && !isLetter(at(position + 1))) {
      position++;
      skipDigits(10);
    }
  }

  private void skipDigits(int radix) {
    while (isDigitOf(at(position), radix)
        || (at(position) == '_' && isDigitOf(at(position + 1), radix))) {
      position++;
    }
  }

  private static boolean isDigitOf(char c, int radix) {
    return radix == 10 ? isDigit(c) : c < 128 && Character.digit(c, radix) >= 0;
  }

  private void skipQuoted(String what) {
    int open = position;
    position = Characters.afterClosingQuote(text, open, limit);
    if (position < 0) {
      position = limit;
      token = Token.END;
      throw new SyntaxError(open, "unclosed " + what);
    }
  }

  private boolean match(char expected) {
    if (at(position) != expected) {
      return false;
    }
    position++;
    return true;
  }

  private char at(int index) {
    return index < limit ? text[index] : '\0';
  }

  SyntaxError expected(String what) {
    return new SyntaxError(start, "expected " + what + " but found " + describeToken());
  }

  private String describeToken() {
    return switch (token) {
      case END -> "the end of the method";
      case STRING -> "a string";
      case SYMBOL -> "a symbol";
      case CHARACTER -> "a character";
      case UNKNOWN ->
          text[start] > ' ' && text[start] < 127
              ? "'" + text[start] + "'"
              : String.format(Locale.ROOT, "U+%04X", (int) text[start]);
      default -> "'" + new String(text, start, Math.min(position - start, 40)) + "'";
    };
  }
}
