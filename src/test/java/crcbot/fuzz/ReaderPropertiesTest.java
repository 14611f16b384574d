package crcbot.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.testing.TonelFiles;
import crcbot.tonel.Encoding;
import crcbot.tonel.Lines;
import crcbot.tonel.Splicer;
import crcbot.tonel.TonelFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

@PropertyDefaults(tries = 500, afterFailure = AfterFailureMode.PREVIOUS_SEED)
class ReaderPropertiesTest {
  private static final String SEED = "1980";
  private static final List<String> PIECES =
      List.of(
          "\"",
          "'",
          "[",
          "]",
          "(",
          ")",
          "{",
          "}",
          "#",
          "$",
          "|",
          ":",
          ":=",
          ";",
          ".",
          "^",
          "<",
          ">>",
          "-",
          ",",
          "\\",
          " ",
          "\n",
          "\r",
          "\0",
          "a",
          "A",
          "k:",
          "1",
          "16r",
          "e",
          "_",
          "é",
          "😀",
          "@env1:",
          "#comment : 'x'",
          "\nA >> m [",
          "Class { #name : #A }");

  @Property(seed = SEED)
  void anyCommentReadsBackAndChangesNothingElse(
      @ForAll("soup") String text,
      @ForAll("soup") String methods,
      @ForAll("unicodeEncodings") Encoding encoding,
      @ForAll("newlines") String newline) {
    String comment = "I" + Lines.normalize(text);
    String rest = TonelFiles.HEADER.replace("\n", newline) + "A >> m [ " + methods;
    TonelFile file = TonelFiles.parsed(encoding.encode(rest));

    TonelFile result = TonelFiles.parsed(encoding.encode(Splicer.splice(file, comment)));

    assertThat(result.comment()).isEqualTo(comment);
    assertThat(result.encoding()).isEqualTo(encoding);
    assertThat(result.text().substring(result.commentEnd())).isEqualTo(newline + rest);
    assertThat(Splicer.splice(result, comment)).isEqualTo(result.text());
  }

  @Property(seed = SEED)
  void theReadersEndOnAnyText(@ForAll("soup") String text) {
    Invariants.ofSmalltalk(text);
    Invariants.ofSton("{" + text);
    Invariants.ofTonel(text.getBytes(UTF_8));
    Invariants.ofTonel((TonelFiles.HEADER + text).getBytes(UTF_8));
  }

  @Property(seed = SEED)
  void theTonelReaderEndsOnAnyBytes(@ForAll byte[] bytes) {
    Invariants.ofTonel(bytes);
    Invariants.ofTonel((TonelFiles.HEADER + new String(bytes, ISO_8859_1)).getBytes(ISO_8859_1));
  }

  @Property(seed = SEED)
  void theReadersEndOnADamagedFile(@ForAll int where, @ForAll("soup") String damage)
      throws IOException {
    Invariants.ofSmalltalk(damaged("smalltalk", where, damage));
    Invariants.ofSton(damaged("ston", where, damage));
    Invariants.ofTonel(damaged("tonel", where, damage).getBytes(UTF_8));
  }

  @Provide
  Arbitrary<String> soup() {
    return Arbitraries.frequencyOf(
            Tuple.of(9, Arbitraries.of(PIECES)), Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<Encoding> unicodeEncodings() {
    return Arbitraries.of(Encoding.class).filter(encoding -> !encoding.isLegacy());
  }

  @Provide
  Arbitrary<String> newlines() {
    return Arbitraries.of("\n", "\r\n", "\r");
  }

  private static String damaged(String reader, int where, String damage) throws IOException {
    try (InputStream in = Invariants.class.getResourceAsStream(reader + ".seed")) {
      String seed = new String(in.readAllBytes(), UTF_8);
      int at = Math.floorMod(where, seed.length());
      return seed.substring(0, at) + damage + seed.substring(at + 1);
    }
  }
}
