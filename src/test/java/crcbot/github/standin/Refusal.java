package crcbot.github.standin;

/** An error reply of the API. */
final class Refusal extends RuntimeException {
  final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  static Refusal notFound() {
    return new Refusal(404, "Not Found");
  }

  static void unprocessableUnless(boolean valid, String message) {
    if (!valid) {
      throw new Refusal(422, message);
    }
  }
}
