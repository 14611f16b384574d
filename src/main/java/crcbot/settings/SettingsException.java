package crcbot.settings;

/** The settings are wrong. The message names file, line and cause. */
public final class SettingsException extends RuntimeException {
  public SettingsException(String file, int line, String cause) {
    super(file + ":" + Math.max(line, 1) + ": " + cause);
  }
}
