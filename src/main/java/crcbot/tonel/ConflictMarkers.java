package crcbot.tonel;

/** Finds what git leaves after a failed merge. Those lines can pass for binary messages. */
final class ConflictMarkers {
  static final String MESSAGE = "unresolved merge conflict";

  private ConflictMarkers() {}

  /** The offset of the first opening marker that the other two follow, or -1. */
  static int find(String text) {
    int open = lineStarting(text, "<<<<<<<", 0);
    int middle = open < 0 ? -1 : lineStarting(text, "=======", open);
    return middle >= 0 && lineStarting(text, ">>>>>>>", middle) >= 0 ? open : -1;
  }

  private static int lineStarting(String text, String marker, int from) {
    int at = text.indexOf(marker, from);
    while (at > 0 && text.charAt(at - 1) != '\n' && text.charAt(at - 1) != '\r') {
      at = text.indexOf(marker, at + 1);
    }
    return at;
  }
}
