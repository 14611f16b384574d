package crcbot.smalltalk;

/** A quick look at an identifier, for where splitting every name of a project would be too slow. */
public final class CamelCase {
  private CamelCase() {}

  /** "Cart" for {@code ShopCart}. */
  public static String lastWord(String name) {
    int start = name.length() - 1;
    while (start > 0 && !Character.isUpperCase(name.charAt(start))) {
      start--;
    }
    return name.substring(Math.max(start, 0));
  }
}
