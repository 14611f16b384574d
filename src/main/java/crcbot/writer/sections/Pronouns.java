package crcbot.writer.sections;

/** How a line refers to the side that is acted on. */
enum Pronouns {
  ME("me", "my"),
  IT("it", "its"),
  THEM("them", "their");

  private final String object;
  private final String possessive;

  Pronouns(String object, String possessive) {
    this.object = object;
    this.possessive = possessive;
  }

  String object() {
    return object;
  }

  String possessive() {
    return possessive;
  }
}
