package crcbot.smalltalk;

import java.util.List;

/** {@code <primitive: 60 error: ec>}. */
public record Pragma(String selector, List<Node> arguments) {
  public boolean isPrimitive() {
    return selector.startsWith("primitive:");
  }
}
