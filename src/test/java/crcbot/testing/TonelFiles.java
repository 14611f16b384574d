package crcbot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.tonel.ReadResult;
import crcbot.tonel.TonelFile;
import crcbot.tonel.TonelReader;
import java.util.stream.Collectors;

/** Single files, read as {@code A.class.st}. */
public final class TonelFiles {
  public static final String HEADER = "Class { #name : 'A', #superclass : 'Object' }\n";

  private TonelFiles() {}

  public static ReadResult read(String text) {
    return TonelReader.read("A.class.st", text.getBytes(UTF_8));
  }

  public static TonelFile parsed(String text) {
    return parsed(text.getBytes(UTF_8));
  }

  public static TonelFile parsed(byte[] bytes) {
    ReadResult reading = TonelReader.read("A.class.st", bytes);
    assertThat(reading).isInstanceOf(ReadResult.Parsed.class);
    return ((ReadResult.Parsed) reading).file();
  }

  /** A line each, without the path. */
  public static String problems(ReadResult reading) {
    return reading.problems().stream()
        .map(problem -> problem.line() + ":" + problem.column() + " " + problem.message())
        .collect(Collectors.joining("\n"));
  }
}
