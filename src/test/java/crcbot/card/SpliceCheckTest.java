package crcbot.card;

import static crcbot.testing.TonelFiles.HEADER;
import static crcbot.testing.TonelFiles.parsed;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crcbot.testing.TonelFiles;
import crcbot.tonel.Encoding;
import crcbot.tonel.TonelFile;
import crcbot.tonel.TonelReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpliceCheckTest {
  private static final String FILE = HEADER + "\nA >> m [\n\t^ 'crème'\n]";
  private static final String COMMENT = "I say \"hi\".\n\nBye.";
  private static final String BLOCK = "\"\nI say \"\"hi\"\".\n\nBye.\n\"\n";

  @ParameterizedTest
  @EnumSource
  void keepsEveryEncodingAndLineEnding(Encoding encoding) throws Exception {
    for (String newline : List.of("\n", "\r\n", "\r")) {
      byte[] expected = encoding.encode((BLOCK + FILE).replace("\n", newline));
      for (String old : List.of("", "\"\"\n", "\"\nOld \u0007 text\n\"\n")) {
        TonelFile file = parsed(encoding.encode((old + FILE).replace("\n", newline)));

        assertThat(file.encoding()).isEqualTo(encoding);
        assertThat(SpliceCheck.splice(file, COMMENT)).isEqualTo(expected);
      }
    }
  }

  @Test
  void goesAfterAByteOrderMarkAndKeepsMixedEndings() throws Exception {
    String mixed = HEADER.replace("\n", "\r\n") + "A >> m [\n1\r]";
    assertThat(spliced("\uFEFF" + mixed)).isEqualTo("\uFEFF" + BLOCK.replace("\n", "\r\n") + mixed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Class {\n\t#comment : 'x',\n\t#name : #A,\n\t#b : 1\n}",
        "Class {\n\t#name : #A,\n\t#comment : 'x, }',\n\t#b : 1\n}",
        "Class {\n\t#name : #A,\n\t#b : 1,\n\t'comment' : 'x'\n}",
        "Class {\n\t#comment : '',\n\t#comment : #y,\n\t#name : #A,\n\t#b : 1,\n\t#comment : 'z'\n}"
      })
  void removesAMisplacedKeyWhereverItStands(String file) throws Exception {
    assertThat(spliced(file)).isEqualTo(BLOCK + "Class {\n\t#name : #A,\n\t#b : 1\n}");
  }

  @Test
  void anOldFaultIsNoObstacle() throws Exception {
    String faulty = HEADER + "A >> m [ don't ]\n";
    assertThat(spliced(faulty)).isEqualTo(BLOCK + faulty);
  }

  @Test
  void refusesWhatWouldNotSurvive() {
    TonelFile file = parsed(FILE);
    assertThatThrownBy(() -> SpliceCheck.splice(file, " indented"))
        .hasMessage("the comment must start with a non-blank character");
    assertThatThrownBy(() -> SpliceCheck.splice(file, "half \uD83D"))
        .hasMessage("the comment would not read back the same");
    assertThatThrownBy(() -> SpliceCheck.splice(file, "<<<<<<<\n=======\n>>>>>>>"))
        .hasMessage("the file would not parse: unresolved merge conflict");
  }

  @Test
  void aLegacyFileTakesOnlyCharactersThatItAlreadyHas() throws Exception {
    TonelFile latin = parsed(FILE.getBytes(ISO_8859_1));
    assertThat(SpliceCheck.splice(latin, "crème"))
        .isEqualTo(("\"\ncrème\n\"\n" + FILE).getBytes(ISO_8859_1));
    assertThatThrownBy(() -> SpliceCheck.splice(latin, "café"))
        .hasMessageEndingWith("save it as UTF-8");
  }

  @Test
  void aLegacyCommentOnUtf8MethodsIsRefusedWithItsCause() throws Exception {
    byte[] mixed = ("\"é\"\n" + new String(FILE.getBytes(UTF_8), ISO_8859_1)).getBytes(ISO_8859_1);
    assertThatThrownBy(() -> SpliceCheck.splice(parsed(mixed), COMMENT))
        .hasMessage("the file is UTF-8 except in its comment; save all of it as UTF-8");
    assertThat(SpliceCheck.splice(parsed(("\"é\"\n" + HEADER).getBytes(ISO_8859_1)), COMMENT))
        .isEqualTo((BLOCK + HEADER).getBytes(UTF_8));
  }

  @Test
  void textThatCannotBeWrittenBackIsNotRead() {
    byte[] whole = Encoding.UTF16LE_MARKED.encode(FILE);
    Map<String, byte[]> files =
        Map.of(
            "1:1 the file is damaged UTF-16; save it as UTF-8",
            Arrays.copyOf(whole, whole.length - 1),
            "1:1 the file is binary, or text in UTF-32; save it as UTF-8",
            ("\uFEFF" + FILE).getBytes(Charset.forName("UTF-32LE")));
    files.forEach(
        (problem, bytes) ->
            assertThat(TonelFiles.problems(TonelReader.read("A.class.st", bytes)))
                .isEqualTo(problem));
  }

  private static String spliced(String file) throws SpliceCheck.Unsafe {
    return new String(SpliceCheck.splice(parsed(file), COMMENT), UTF_8);
  }
}
