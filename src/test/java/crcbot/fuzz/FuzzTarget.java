package crcbot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Consumer;

/** The entry points that {@code scripts/fuzz} gives to Jazzer. */
public final class FuzzTarget {
  private static Consumer<byte[]> check = Invariants::ofTonel;

  private FuzzTarget() {}

  public static void fuzzerInitialize(String[] reader) {
    check =
        switch (reader[0]) {
          case "smalltalk" -> bytes -> Invariants.ofSmalltalk(new String(bytes, UTF_8));
          case "ston" -> bytes -> Invariants.ofSton(new String(bytes, UTF_8));
          case "tonel" -> Invariants::ofTonel;
          default -> throw new IllegalArgumentException("no reader " + reader[0]);
        };
  }

  public static void fuzzerTestOneInput(byte[] input) {
    check.accept(input);
  }
}
