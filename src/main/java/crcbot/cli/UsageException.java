package crcbot.cli;

/** The command line or the Action's inputs are wrong. */
final class UsageException extends RuntimeException {
  UsageException(String message) {
    super(message);
  }
}
