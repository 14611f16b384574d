package crcbot.smalltalk;

import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses constants, whose arrays have a grammar of their own. */
final class LiteralParser {
  private final Scanner scanner;

  LiteralParser(Scanner scanner) {
    this.scanner = scanner;
  }

  /** The constant at the cursor, other than {@code true}, {@code false} and {@code nil}. */
  Node literal(String expectation) {
    scanner.joinNegativeNumber();
    return switch (scanner.token) {
      case NUMBER -> take(LiteralKind.NUMBER, scanner.lexeme());
      case STRING -> take(LiteralKind.STRING, scanner.value());
      case SYMBOL -> take(LiteralKind.SYMBOL, scanner.value());
      case CHARACTER -> take(LiteralKind.CHARACTER, scanner.value());
      case OPEN_ARRAY -> array(1);
      case OPEN_BYTES -> bytes();
      default -> throw scanner.expected(expectation);
    };
  }

  /** The kind of constant that a reserved word is, or null for any other word. */
  static @Nullable LiteralKind reserved(String word) {
    return switch (word) {
      case "true", "false" -> LiteralKind.BOOLEAN;
      case "nil" -> LiteralKind.NIL;
      default -> null;
    };
  }

  private Node array(int depth) {
    int start = scanner.start;
    if (depth > LimitExceeded.MAX_NESTING) {
      throw LimitExceeded.nesting(start);
    }
    scanner.advance();
    List<Node> elements = new ArrayList<>();
    while (scanner.token != Token.CLOSE_PAREN) {
      if (scanner.token == Token.END) {
        throw new SyntaxError(start, "unclosed literal array");
      }
      elements.add(element(depth));
    }
    scanner.advance();
    return new LiteralArray(elements, start, scanner.previousEnd);
  }

  private Node element(int depth) {
    scanner.joinNegativeNumber();
    return switch (scanner.token) {
      case OPEN_PAREN, OPEN_ARRAY, OPEN_COMPILE_TIME -> array(depth + 1);
      case NUMBER, STRING, SYMBOL, CHARACTER, OPEN_BYTES -> literal("an element");
      default -> bareWord();
    };
  }

  private Node bareWord() {
    if (scanner.token == Token.KEYWORD) {
      scanner.joinKeywords();
    }
    String word = scanner.lexeme();
    LiteralKind kind = reserved(word);
    return take(kind == null ? LiteralKind.SYMBOL : kind, word);
  }

  private Node bytes() {
    int start = scanner.start;
    scanner.advance();
    while (scanner.token == Token.NUMBER) {
      scanner.advance();
    }
    if (scanner.token != Token.CLOSE_BRACKET) {
      throw scanner.expected("a byte or ']'");
    }
    scanner.advance();
    return new Literal(LiteralKind.BYTE_ARRAY, "", start, scanner.previousEnd);
  }

  private Node take(LiteralKind kind, String value) {
    Node literal = new Literal(kind, value, scanner.start, scanner.end());
    scanner.advance();
    return literal;
  }
}
