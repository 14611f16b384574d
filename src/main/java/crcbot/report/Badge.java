package crcbot.report;

import crcbot.triage.Coverage;
import java.util.Locale;

/** The coverage as an SVG badge. */
public final class Badge {
  private static final int LABEL_WIDTH = 100;
  private static final int CHARACTER_WIDTH = 7;

  private Badge() {}

  public static String svg(Coverage coverage) {
    String value = coverage.known() ? Figures.percent(coverage.percent()) : "unknown";
    int valueWidth = CHARACTER_WIDTH * value.length() + 14;
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="20" role="img" aria-label="class comments: %2$s">
          <title>class comments: %2$s</title>
          <clipPath id="r"><rect width="%1$d" height="20" rx="3"/></clipPath>
          <g clip-path="url(#r)">
            <rect width="%3$d" height="20" fill="#555"/>
            <rect x="%3$d" width="%4$d" height="20" fill="%5$s"/>
          </g>
          <g fill="#fff" text-anchor="middle" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
            <text x="%6$d" y="14">class comments</text>
            <text x="%7$d" y="14">%2$s</text>
          </g>
        </svg>
        """,
        LABEL_WIDTH + valueWidth,
        value,
        LABEL_WIDTH,
        valueWidth,
        colour(coverage),
        LABEL_WIDTH / 2,
        LABEL_WIDTH + valueWidth / 2);
  }

  private static String colour(Coverage coverage) {
    if (!coverage.known()) {
      return "#757575";
    }
    return coverage.percent() >= 80 ? "#2e7d32" : coverage.percent() >= 50 ? "#9a6700" : "#c62828";
  }
}
