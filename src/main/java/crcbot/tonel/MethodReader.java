package crcbot.tonel;

import crcbot.smalltalk.Body;
import crcbot.smalltalk.Characters;
import crcbot.smalltalk.LimitExceeded;
import crcbot.smalltalk.NameTable;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Parser;
import crcbot.smalltalk.References;
import crcbot.smalltalk.Signature;
import crcbot.smalltalk.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the methods of one file. A faulty one is reported and costs only itself.
 *
 * <p>A body is found by balancing brackets and parsed afterwards, since Pharo commits methods that
 * do not parse. If the brackets never balance, or a faulty body takes in a line that looks like the
 * start of a method, the body ends there and reading goes on from that line.
 */
final class MethodReader {
  /** Each unbalanced method is scanned to the file's end, which must not add up without bound. */
  private static final long MAX_RESCANNED = 100_000_000;

  private static final int MAX_PROBLEMS = 1000;
  private static final int MAX_METHODS = 100_000;

  private final String path;
  private final String source;
  private final char[] text;
  private final Lines lines;
  private final List<Method> methods = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>(0);
  private int position;
  private long rescanned;

  MethodReader(String path, String source, char[] text) {
    this.path = path;
    this.source = source;
    this.text = text;
    this.lines = new Lines(source);
  }

  List<Method> methods() {
    return methods;
  }

  List<Problem> problems() {
    return problems;
  }

  void readFrom(int offset) {
    position = offset;
    for (skipSpaces(); position < text.length; skipSpaces()) {
      try {
        readBody(heading());
      } catch (SyntaxError e) {
        report(e.offset(), e.reason());
        rescanned += Math.max(0, e.offset() - position);
        position = MethodBounds.nextMethod(text, position);
      }
      if (problems.size() > MAX_PROBLEMS || rescanned > MAX_RESCANNED) {
        throw new LimitExceeded(
            offset,
            "too many syntax errors to read on; the first is at line " + problems.get(0).line());
      }
      if (methods.size() > MAX_METHODS) {
        throw new LimitExceeded(
            position, "the file has more than the limit of " + MAX_METHODS + " methods");
      }
    }
  }

  private Method.Heading heading() {
    String protocol = "";
    boolean declaredPrivate = false;
    if (text[position] == '{') {
      Ston.Mapping metadata = StonReader.read(text, position);
      protocol = metadata.text("category");
      declaredPrivate = metadata.text("vaVisibility").equals("private");
      position = metadata.end();
      skipSpaces();
    }
    int start = position;
    String className = word();
    String side = word();
    boolean classSide =
        side.equals("class") || side.equals("classSide") || side.equals("classTrait");
    if (className.isEmpty()
        || (!side.isEmpty() && !classSide)
        || !MethodBounds.startsWith(text, position, ">>")) {
      position = start;
      throw new SyntaxError(
          start,
          source.startsWith("]", start)
              ? "unmatched ']'"
              : "expected a method: Class >> selector [ ... ]");
    }
    Signature signature = Parser.signature(text, position + 2, text.length);
    if (!source.startsWith("[", signature.end())) {
      throw new SyntaxError(
          signature.end(), "expected '[' after the signature of #" + signature.selector());
    }
    return new Method.Heading(
        path, className, classSide, protocol, declaredPrivate, signature, start);
  }

  private void readBody(Method.Heading heading) {
    int from = heading.bodyStart();
    int close = MethodBounds.closingBracket(text, from);
    Body body = close < 0 ? null : Parser.body(text, from, close);
    if (body != null && (body.error() == null || MethodBounds.nextMethod(text, from) > close)) {
      add(heading, body, close, body.error());
      position = close + 1;
      return;
    }
    // The body ran on into the next method, so it ends where that one starts.
    position = MethodBounds.nextMethod(text, from);
    rescanned += (close < 0 ? text.length : close) - position;
    int end = position;
    while (end > from && Characters.isSpace(text[end - 1])) {
      end--;
    }
    end = end > from && text[end - 1] == ']' ? end - 1 : end;
    body = Parser.body(text, from, end);
    add(
        heading,
        body,
        end,
        body.error() == null
            ? new SyntaxError(from - 1, "the method's '[' is not closed")
            : body.error());
  }

  private void add(Method.Heading heading, Body body, int end, @Nullable SyntaxError error) {
    References references = References.in(heading.signature().parameters(), body);
    Method method = new Method(heading, source, end, references, error != null);
    methods.add(method);
    if (error != null) {
      report(error.offset(), "in " + method + ": " + error.reason());
    }
  }

  /** Whether the offset lies in a string literal of a sound method. */
  boolean isInString(int offset) {
    for (int i = methods.size() - 1; i >= 0; i--) {
      Method method = methods.get(i);
      int inBody = offset - method.bodyStart();
      if (inBody >= 0) {
        return !method.faulty() && isInLiteral(method.body().statements(), inBody);
      }
    }
    return false;
  }

  private static boolean isInLiteral(List<Node> nodes, int offset) {
    for (Node node : nodes) {
      if (node instanceof Literal
          ? node.start() < offset && offset < node.end()
          : isInLiteral(node.children(), offset)) {
        return true;
      }
    }
    return false;
  }

  private String word() {
    int start = position;
    while (position < text.length && Characters.isLetterOrDigit(text[position])) {
      position++;
    }
    String word = position == start ? "" : NameTable.of(text, start, position);
    skipSpaces();
    return word;
  }

  private void skipSpaces() {
    position = TonelReader.skipSpaces(text, position);
  }

  private void report(int offset, String message) {
    problems.add(lines.problem(path, offset, message));
  }
}
