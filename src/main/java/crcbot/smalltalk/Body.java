package crcbot.smalltalk;

import crcbot.smalltalk.Node.Send;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What follows a method's pattern.
 *
 * @param comment the first comment before any statement, or empty
 * @param error the first syntax error; the statements are then those that could be read
 */
public record Body(
    String comment,
    List<Pragma> pragmas,
    List<String> temporaries,
    List<Node> statements,
    @Nullable SyntaxError error) {
  /** Visits every node of every statement. */
  public void walk(Consumer<Node> visitor) {
    for (Node statement : statements) {
      statement.walk(visitor);
    }
  }

  /** Every message, outermost first. */
  public List<Send> sends() {
    List<Send> sends = new ArrayList<>();
    walk(
        node -> {
          if (node instanceof Send send) {
            sends.add(send);
          }
        });
    return sends;
  }
}
