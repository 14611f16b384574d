package crcbot.smalltalk;

/** Facts about a selector that follow from its spelling. */
public final class Selectors {
  private Selectors() {}

  public static boolean isBinary(String selector) {
    return !selector.isEmpty() && Characters.isBinary(selector.charAt(0));
  }

  public static boolean isUnary(String selector) {
    return !isBinary(selector) && !selector.endsWith(":");
  }

  public static String firstKeyword(String selector) {
    int colon = selector.indexOf(':');
    return colon < 0 ? selector : selector.substring(0, colon);
  }
}
