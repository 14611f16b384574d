package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The statements that a method always runs, however they are wrapped. */
final class MainLine {
  private static final Set<String> WRAPPERS = Conventions.DATA.words("wrappers");

  private MainLine() {}

  /** With cascades taken apart, and with the statements of a guarded or locked block in line. */
  static List<Node> of(List<Node> statements) {
    List<Node> line = new ArrayList<>();
    for (Node statement : statements) {
      Node node = Bodies.unwrap(statement);
      if (node instanceof Cascade cascade
          && cascade.receiver().children().size() <= 1
          && !(cascade.receiver() instanceof Send made && made.selector().equals("new"))) {
        line.addAll(cascade.messages());
      } else {
        line.addAll(wrapped(node).map(work -> of(work.statements())).orElse(List.of(statement)));
      }
    }
    return line;
  }

  private static Optional<Block> wrapped(Node node) {
    if (!(node instanceof Send send)
        || !(WRAPPERS.contains(send.selector())
            || (send.arguments().size() == 1
                && Words.of(send.selector()).last().equals("during")))) {
      return Optional.empty();
    }
    Node work =
        send.receiver() instanceof Block || send.arguments().isEmpty()
            ? send.receiver()
            : send.argument(0);
    return work instanceof Block block ? Optional.of(block) : Optional.empty();
  }
}
