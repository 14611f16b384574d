package crcbot.triage.names;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.smalltalk.Body;
import crcbot.smalltalk.LimitExceeded;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Parser;
import crcbot.smalltalk.References;
import crcbot.smalltalk.Selectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the examples of one comment use: globals, and messages to the project's classes.
 *
 * <p>A receiver's class is known if it is a class of the project, a new instance of one, or a
 * variable that was given such an instance. Any other message is left alone.
 */
final class ExampleCode {
  /** A message to a class or its instance; {@code mention} is its first keyword. */
  record ExampleSend(ClassInfo receiver, String selector, Mention mention) {}

  private final Codebase codebase;
  private final String comment;
  private final Map<String, ClassInfo> variables = new HashMap<>();
  private final List<Mention> globals = new ArrayList<>();
  private final List<ExampleSend> sends = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();

  ExampleCode(Codebase codebase, String comment, List<CodeSpans.Snippet> snippets) {
    this.codebase = codebase;
    this.comment = comment;
    char[] text = comment.toCharArray();
    for (CodeSpans.Snippet snippet : snippets) {
      try {
        Body body = Parser.body(text, snippet.start(), snippet.end());
        // This bounds the height of the tree before it is walked.
        References.in(List.of(), body);
        declared.addAll(body.temporaries());
        for (Node statement : body.statements()) {
          visit(statement, body.error() == null || isComplete(statement, body.error().offset()));
        }
      } catch (LimitExceeded tooLarge) {
        // Nothing in it is judged.
      }
    }
  }

  List<Mention> globals() {
    return globals;
  }

  List<ExampleSend> sends() {
    return sends;
  }

  /** Whether an example brings in that name itself, as a variable or a symbol. */
  boolean declares(String name) {
    return declared.contains(name);
  }

  /** A statement near a syntax error may be only part of what its author meant. */
  private boolean isComplete(Node statement, int error) {
    return statement.end() < error && comment.startsWith(".", statement.end());
  }

  private void visit(Node node, boolean complete) {
    if (node instanceof Block block) {
      // A block's own variables hide those outside it.
      block.parameters().forEach(variables::remove);
      block.temporaries().forEach(variables::remove);
    }
    for (Node child : node.children()) {
      visit(child, complete);
    }
    if (node instanceof Variable variable && variable.isCapitalized()) {
      int start = comment.indexOf(variable.name(), variable.start());
      globals.add(new Mention(comment, start, start + variable.name().length()));
    } else if (node instanceof Literal literal) {
      declared.add(literal.value());
    } else if (node instanceof Assignment assignment) {
      declared.add(assignment.target().name());
      variables.compute(assignment.target().name(), (name, old) -> instanceOf(assignment.value()));
    } else if (node instanceof Send send && complete && !Selectors.isBinary(send.selector())) {
      addSend(send);
    }
  }

  private void addSend(Send send) {
    ClassInfo receiver = classNamed(send.receiver());
    receiver = receiver == null ? instanceOf(send.receiver()) : receiver;
    String first = Selectors.firstKeyword(send.selector());
    // The next line of an example that lacks a period reads as a message.
    if (receiver == null || Character.isUpperCase(first.charAt(0)) || declared.contains(first)) {
      return;
    }
    boolean unary = send.arguments().isEmpty();
    String word = unary ? first : first + ":";
    int start = comment.lastIndexOf(word, (unary ? send.end() : send.argument(0).start()) - 1);
    boolean severalLines = comment.substring(start, send.end()).contains("\n");
    if (!severalLines || !codebase.hierarchy().understands(receiver, word)) {
      sends.add(
          new ExampleSend(
              receiver, send.selector(), new Mention(comment, start, start + word.length())));
    }
  }

  private @Nullable ClassInfo classNamed(Node node) {
    return node instanceof Variable variable ? codebase.find(variable.name()).orElse(null) : null;
  }

  private @Nullable ClassInfo instanceOf(Node node) {
    if (node instanceof Variable variable) {
      return variables.get(variable.name());
    } else if (node instanceof Cascade cascade) {
      return instanceOf(cascade.last());
    } else if (node instanceof Send send && send.selector().equals("yourself")) {
      return instanceOf(send.receiver());
    } else if (node instanceof Send send && send.selector().equals("new")) {
      ClassInfo named = classNamed(send.receiver());
      // A class that has its own #new may answer an instance of another.
      boolean plain =
          named != null
              && codebase
                  .hierarchy()
                  .lookup(named, "new", true)
                  .filter(method -> !method.className().equals("Behavior"))
                  .isEmpty();
      return plain ? named : null;
    }
    return null;
  }
}
