package crcbot.model;

import crcbot.smalltalk.Node;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Shortens text to a number of characters, and marks where it did. */
final class Excerpts {
  private static final String GAP = "[...]";

  /** A method or statement up to this length is shown whole. */
  private static final int SHORT = 700;

  private Excerpts() {}

  static String clip(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int end = limit - GAP.length() - 1;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end)
        + "\n"
        + GAP;
  }

  /** The pieces that fit, whole and in order, and a count of the others. */
  static String fitting(Collection<String> pieces, String separator, int limit) {
    StringJoiner kept = new StringJoiner(separator);
    int leftOut = 0;
    for (String piece : pieces) {
      if (kept.length() + separator.length() + piece.length() <= limit) {
        kept.add(piece);
      } else {
        leftOut++;
      }
    }
    return (leftOut == 0 ? kept : kept.add("[and " + leftOut + " more]")).toString();
  }

  /** The first of each group, then the second of each, and so on: every group gets some room. */
  static <T> List<T> inTurns(Collection<List<T>> groups) {
    List<T> taken = new ArrayList<>();
    List<List<T>> left = new ArrayList<>(groups);
    for (int turn = 0; !left.isEmpty(); turn++) {
      int next = turn + 1;
      for (List<T> group : left) {
        taken.add(group.get(turn));
      }
      left.removeIf(group -> group.size() == next);
    }
    return taken;
  }

  /** Matches a name where it is not part of a longer one. */
  static Pattern word(String name) {
    return Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_])");
  }

  /** A method's source without its blank lines, which only cost tokens. */
  static String whole(Method method) {
    return method.source().replaceAll("(?m)^\\h*+\\n", "");
  }

  /** A short method whole; of a long one, the whole statements that hold a wanted node. */
  static String statementsWith(Method method, Predicate<Node> wanted) {
    String source = whole(method);
    if (source.length() <= SHORT) {
      return source;
    }
    StringJoiner excerpt = new StringJoiner("\n\t" + GAP + "\n\t", "", "\n\t" + GAP + "\n]");
    excerpt.add(source.substring(0, source.indexOf('[') + 1));
    for (Node statement : method.body().statements()) {
      addStatements(method, statement, wanted, excerpt);
    }
    return excerpt.toString();
  }

  /** Adds the statement, or, if it is long and only its blocks matter, the statements of those. */
  private static void addStatements(
      Method method, Node statement, Predicate<Node> wanted, StringJoiner excerpt) {
    if (!statement.contains(wanted)) {
      return;
    }
    List<Node> inBlocks = new ArrayList<>();
    if (statement.end() - statement.start() <= SHORT
        || holdsOutsideBlocks(statement, wanted, inBlocks)) {
      excerpt.add(method.sourceOf(statement));
      return;
    }
    for (Node inner : inBlocks) {
      addStatements(method, inner, wanted, excerpt);
    }
  }

  private static boolean holdsOutsideBlocks(
      Node node, Predicate<Node> wanted, List<Node> inBlocks) {
    if (node instanceof Node.Block block) {
      inBlocks.addAll(block.statements());
      return false;
    }
    for (Node child : node.children()) {
      if (holdsOutsideBlocks(child, wanted, inBlocks)) {
        return true;
      }
    }
    return wanted.test(node);
  }
}
