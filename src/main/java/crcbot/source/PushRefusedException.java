package crcbot.source;

import java.io.IOException;

/** The server will not take a push from this token, so trying again is of no use. */
public final class PushRefusedException extends IOException {
  PushRefusedException(String branch, String reason) {
    super("the push to " + branch + " was refused: " + reason);
  }
}
