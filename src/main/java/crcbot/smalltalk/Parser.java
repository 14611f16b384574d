package crcbot.smalltalk;

import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.BraceArray;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * A recursive-descent parser for Pharo methods, with the GemStone and VAST extensions.
 *
 * <pre>
 * body       = pragma* temporaries? pragma* statements
 * statements = (("^"? expression)? ".")*
 * expression = (variable ":=")* messages (";" messages)*
 * messages   = primary unary* (binary operand)* (keyword argument)*
 * primary    = variable | literal | block | "{" statements "}" | "(" expression ")"
 * </pre>
 */
public final class Parser {
  private final Scanner scanner;
  private final LiteralParser literals;
  private final List<Pragma> pragmas = new ArrayList<>(0);
  private int nesting;
  private boolean inParentheses;

  private Parser(char[] text, int from, int to) {
    scanner = new Scanner(text, from, to);
    literals = new LiteralParser(scanner);
  }

  /**
   * Reads the pattern that starts at {@code from}.
   *
   * @throws SyntaxError if there is none
   */
  public static Signature signature(char[] text, int from, int to) {
    return new Parser(text, from, to).signature();
  }

  /**
   * Reads a method body. A syntax error costs its statement and is noted in the result.
   *
   * @throws LimitExceeded if the body is too deep or too long
   */
  public static Body body(char[] text, int from, int to) {
    return new Parser(text, from, to).body();
  }

  public static Body body(String source) {
    return body(source.toCharArray(), 0, source.length());
  }

  private Signature signature() {
    scanner.advance();
    if (scanner.token == Token.IDENTIFIER) {
      return new Signature(take(), List.of(), scanner.start);
    }
    String first = scanner.token == Token.KEYWORD ? scanner.lexeme() : "";
    StringBuilder selector = new StringBuilder();
    List<String> parameters = new ArrayList<>(2);
    if (scanner.token == Token.BINARY) {
      selector.append(take());
      parameters.add(name("an argument name"));
    } else if (scanner.token != Token.KEYWORD) {
      throw scanner.expected("a selector");
    } else {
      while (scanner.token == Token.KEYWORD) {
        selector.append(take());
        parameters.add(name("an argument name"));
      }
    }
    // A lone keyword is a shared string already.
    String name = first.length() == selector.length() ? first : selector.toString();
    return new Signature(name, List.copyOf(parameters), scanner.start);
  }

  private Body body() {
    List<String> temporaries = List.of();
    List<Node> statements = new ArrayList<>();
    String comment = "";
    SyntaxError error = null;
    try {
      scanner.advance();
      pragmas();
      temporaries = temporaries();
      pragmas();
      comment = scanner.firstComment < 0 ? "" : scanner.commentAt(scanner.firstComment);
      statements(Token.END, statements);
    } catch (SyntaxError e) {
      error = e;
      recover(statements);
    }
    return new Body(comment, pragmas, temporaries, statements, error);
  }

  /** Reads on from each next period. Later errors mostly follow from the first, so are dropped. */
  private void recover(List<Node> statements) {
    while (scanner.token != Token.END) {
      try {
        nesting = 0;
        while (scanner.token != Token.PERIOD && scanner.token != Token.END) {
          scanner.advance();
        }
        statements(Token.END, statements);
      } catch (SyntaxError followUp) {
        // The loop resumes at the next period.
      }
    }
  }

  private void pragmas() {
    while (scanner.atBinary('<')) {
      scanner.advanceOneCharacter();
      pragmas.add(pragma());
      while (scanner.token == Token.PERIOD) {
        scanner.advance();
      }
    }
  }

  private Pragma pragma() {
    StringBuilder selector = new StringBuilder();
    List<Node> arguments = new ArrayList<>();
    if (scanner.token == Token.IDENTIFIER) {
      String word = take();
      // GemStone's <protected primitive: 1> has a word before the keyword.
      selector.append(scanner.token == Token.KEYWORD ? "" : word);
    } else if (scanner.token == Token.BINARY && !scanner.atBinary('>')) {
      selector.append(take());
      arguments.add(pragmaArgument());
    } else if (scanner.token != Token.KEYWORD) {
      throw scanner.expected("a pragma's selector");
    }
    while (scanner.token == Token.KEYWORD) {
      selector.append(take());
      arguments.add(pragmaArgument());
    }
    if (!scanner.atBinary('>')) {
      throw scanner.expected("'>' after the pragma");
    }
    scanner.advanceOneCharacter();
    return new Pragma(selector.toString(), arguments);
  }

  private Node pragmaArgument() {
    return scanner.token == Token.IDENTIFIER ? variable() : literals.literal("a literal");
  }

  private List<String> temporaries() {
    if (!scanner.atBinary('|')) {
      return List.of();
    }
    scanner.advanceOneCharacter();
    List<String> names = new ArrayList<>();
    while (scanner.token == Token.IDENTIFIER) {
      names.add(take());
    }
    closingBar("temporaries");
    return names;
  }

  private void closingBar(String after) {
    if (!scanner.atBinary('|')) {
      throw scanner.expected("'|' after the " + after);
    }
    scanner.advanceOneCharacter();
  }

  private void statements(Token closer, List<Node> statements) {
    boolean outer = inParentheses;
    inParentheses = false;
    while (scanner.token != closer) {
      if (scanner.token == Token.PERIOD) {
        scanner.advance();
      } else if (closer == Token.END && scanner.atBinary('<')) {
        pragmas();
      } else if (scanner.token == Token.END) {
        throw scanner.expected(closer == Token.CLOSE_BRACE ? "'}'" : "']'");
      } else {
        statements.add(statement());
        if (scanner.token != Token.PERIOD
            && scanner.token != closer
            && scanner.token != Token.END) {
          throw scanner.expected("a message or '.'");
        }
      }
    }
    inParentheses = outer;
  }

  private Node statement() {
    if (scanner.token != Token.CARET) {
      return expression();
    }
    int start = scanner.start;
    scanner.advance();
    return new Return(expression(), start, scanner.previousEnd);
  }

  private Node expression() {
    int start = scanner.start;
    if (++nesting > LimitExceeded.MAX_NESTING) {
      throw LimitExceeded.nesting(start);
    }
    Node result = primary();
    if (result instanceof Variable target && atAssignment()) {
      scanner.advance();
      result = new Assignment(target, expression(), start, scanner.previousEnd);
    } else {
      result = messages(result, start, false);
      if (scanner.token == Token.SEMICOLON) {
        result = cascade(result, start);
      }
    }
    nesting--;
    return result;
  }

  private boolean atAssignment() {
    return scanner.token == Token.ASSIGN
        || (scanner.token == Token.IDENTIFIER
            && scanner.end() == scanner.start + 1
            && scanner.lexeme().equals("_"));
  }

  private Node cascade(Node first, int start) {
    if (!(first instanceof Send opening)) {
      throw new SyntaxError(scanner.start, "expected a message before ';'");
    }
    List<Send> messages = new ArrayList<>();
    messages.add(opening);
    while (scanner.token == Token.SEMICOLON) {
      scanner.advance();
      if (scanner.token != Token.IDENTIFIER
          && scanner.token != Token.BINARY
          && scanner.token != Token.KEYWORD) {
        throw scanner.expected("a message after ';'");
      }
      messages.add((Send) messages(opening.receiver(), scanner.start, true));
    }
    return new Cascade(opening.receiver(), messages, start, scanner.previousEnd);
  }

  private Node messages(Node primary, int start, boolean cascaded) {
    boolean keywordFirst = scanner.token == Token.KEYWORD;
    Node receiver = binaries(primary, start, cascaded);
    if (scanner.token != Token.KEYWORD) {
      return receiver;
    }
    String first = take();
    StringBuilder selector = null;
    List<Node> arguments = new ArrayList<>(2);
    arguments.add(argument());
    while (scanner.token == Token.KEYWORD) {
      selector = (selector == null ? new StringBuilder(first) : selector).append(take());
      arguments.add(argument());
    }
    return new Send(
        receiver,
        selector == null ? first : selector.toString(),
        arguments,
        cascaded && keywordFirst,
        start,
        scanner.previousEnd);
  }

  private Node argument() {
    int start = scanner.start;
    return binaries(primary(), start, false);
  }

  private Node binaries(Node primary, int start, boolean cascaded) {
    boolean shared = cascaded && scanner.token == Token.BINARY;
    Node receiver = unaries(primary, start, cascaded);
    while (scanner.token == Token.BINARY) {
      String selector = take();
      int operandStart = scanner.start;
      Node operand = unaries(primary(), operandStart, false);
      receiver = new Send(receiver, selector, List.of(operand), shared, start, scanner.previousEnd);
      shared = false;
    }
    return receiver;
  }

  private Node unaries(Node primary, int start, boolean cascaded) {
    Node receiver = primary;
    boolean shared = cascaded;
    while (scanner.token == Token.IDENTIFIER) {
      receiver = new Send(receiver, take(), List.of(), shared, start, scanner.previousEnd);
      shared = false;
    }
    return receiver;
  }

  private Node primary() {
    return switch (scanner.token) {
      case IDENTIFIER -> variable();
      case OPEN_BRACKET -> block();
      case OPEN_BRACE -> braceArray();
      case OPEN_PAREN, OPEN_COMPILE_TIME -> parenthesized();
      default -> literals.literal("an expression");
    };
  }

  private Node variable() {
    int start = scanner.start;
    String name = scanner.lexeme();
    if (inParentheses) {
      scanner.joinPath();
    }
    scanner.advance();
    LiteralKind kind = LiteralParser.reserved(name);
    return kind == null
        ? new Variable(name, start, scanner.previousEnd)
        : new Literal(kind, name, start, scanner.previousEnd);
  }

  private Node parenthesized() {
    boolean outer = inParentheses;
    inParentheses = true;
    scanner.advance();
    Node inner = expression();
    inParentheses = outer;
    if (scanner.token != Token.CLOSE_PAREN) {
      throw scanner.expected("')'");
    }
    scanner.advance();
    return inner;
  }

  private Node block() {
    int start = scanner.start;
    scanner.advance();
    List<String> parameters = scanner.token == Token.COLON ? blockParameters() : List.of();
    List<String> temporaries = temporaries();
    List<Node> statements = new ArrayList<>(2);
    statements(Token.CLOSE_BRACKET, statements);
    scanner.advance();
    return new Block(parameters, temporaries, statements, start, scanner.previousEnd);
  }

  private List<String> blockParameters() {
    List<String> parameters = new ArrayList<>(2);
    while (scanner.token == Token.COLON) {
      scanner.advance();
      // In [:a:b| ] the first name scans as a keyword.
      while (scanner.token == Token.KEYWORD) {
        parameters.add(take().replace(":", ""));
      }
      parameters.add(name("a block argument"));
    }
    if (scanner.token != Token.CLOSE_BRACKET) {
      closingBar("block arguments");
    }
    return parameters;
  }

  private Node braceArray() {
    int start = scanner.start;
    scanner.advance();
    List<Node> elements = new ArrayList<>();
    statements(Token.CLOSE_BRACE, elements);
    scanner.advance();
    return new BraceArray(elements, start, scanner.previousEnd);
  }

  private String name(String expectation) {
    if (scanner.token != Token.IDENTIFIER) {
      throw scanner.expected(expectation);
    }
    return take();
  }

  private String take() {
    String lexeme = scanner.lexeme();
    scanner.advance();
    return lexeme;
  }
}
