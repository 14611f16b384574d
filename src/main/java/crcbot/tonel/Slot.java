package crcbot.tonel;

/**
 * An instance variable.
 *
 * @param definition what follows {@code =>} in its declaration, or empty for a plain one
 */
public record Slot(String name, String definition) {
  static Slot parse(String declaration) {
    int arrow = declaration.indexOf("=>");
    String name = (arrow < 0 ? declaration : declaration.substring(0, arrow)).strip();
    return new Slot(
        name.replace("#", "").replace("'", ""),
        arrow < 0 ? "" : declaration.substring(arrow + 2).strip());
  }
}
