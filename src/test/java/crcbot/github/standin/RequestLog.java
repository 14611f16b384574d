package crcbot.github.standin;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps every API request as a line of JSON, if asked to, for scripts/check-openapi. */
final class RequestLog {
  private static final String FILE = System.getenv("CRC_BOT_REQUEST_LOG");

  private RequestLog() {}

  static synchronized void append(StandIn.Exchange exchange) {
    if (FILE == null) {
      return;
    }
    try {
      String line = new ObjectMapper().writeValueAsString(exchange) + "\n";
      Files.writeString(Path.of(FILE), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
