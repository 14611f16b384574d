package crcbot.report;

import crcbot.triage.Coverage;

/** Numbers as reports show them, whatever the locale. */
public final class Figures {
  private Figures() {}

  /** With one decimal, cut rather than rounded, so that 29.98 does not pass for 30. */
  public static String score(double score) {
    long tenths = Math.round(score * 100) / 10;
    return tenths / 10 + "." + tenths % 10;
  }

  /** Such as "62.5%" or "100%". */
  public static String percent(double percent) {
    return number(percent) + "%";
  }

  /** Without a fraction where it has none. */
  public static String number(double value) {
    return value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
  }

  /** Such as "1 class" or "2 classes". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** Such as "62.5% (5 of 8 classes)", or "unknown". */
  public static String coverage(Coverage coverage) {
    if (!coverage.known()) {
      return "unknown";
    }
    return percent(coverage.percent())
        + " ("
        + coverage.documented()
        + " of "
        + count(coverage.eligible() + coverage.unread(), "class")
        + (coverage.unread() == 0 ? "" : "; " + coverage.unread() + " could not be read")
        + ")";
  }
}
