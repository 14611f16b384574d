package crcbot.report;

/** Terminal colours, or none. */
public record Palette(boolean enabled) {
  public String strong(String text) {
    return paint("1", text);
  }

  public String faint(String text) {
    return paint("2", text);
  }

  public String warning(String text) {
    return paint("33", text);
  }

  private String paint(String code, String text) {
    return enabled ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
