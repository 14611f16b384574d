package crcbot.model.provider;

import java.util.List;

/** Keeps keys out of text: servers echo them in their errors, and a model could repeat one. */
final class Secrets {
  /** Local servers take dummy keys such as "ollama", which are ordinary words and no secret. */
  private static final int SHORTEST_SECRET = 8;

  private static final int MAX_QUOTE = 200;

  private Secrets() {}

  static String hide(List<String> secrets, String text) {
    String hidden = text;
    for (String secret : secrets) {
      if (secret.length() >= SHORTEST_SECRET) {
        hidden = hidden.replace(secret, "***");
      }
    }
    return hidden;
  }

  /** A provider's words as one short line. Hiding comes first, or the cut could split a key. */
  static String quote(List<String> secrets, String text) {
    String line = hide(secrets, text).strip().replaceAll("\\s+", " ");
    return line.substring(0, Math.min(line.length(), MAX_QUOTE));
  }
}
