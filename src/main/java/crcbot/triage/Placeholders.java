package crcbot.triage;

/** The word count under the name that the narrating writer uses. */
public final class Placeholders {
  private Placeholders() {}

  public static int wordCount(String text) {
    return WordCount.of(text);
  }
}
