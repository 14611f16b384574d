package crcbot.cli;

import static crcbot.testing.Projects.commented;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.source.TemporaryFile;
import crcbot.testing.Shop;
import crcbot.tonel.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ApplyCommandTest {
  private static final List<String> NAMES = List.of("A", "B", "C", "D", "E", "F");
  private static final String MISPLACED = "Class {\n\t#name : #M,\n\t#comment : 'Say \"hi\".'\n}";

  @TempDir Path project;

  @Test
  void suggestOffersFiveUnlessToldOtherwiseAndChangesNoFile() throws IOException {
    saveSix();
    LocalRun.save(project, Shop.CART_TEST);

    assertThat(suggested().findValuesAsText("name")).containsExactly("A", "B", "C", "D", "E");
    assertThat(suggested("--limit=2").findValuesAsText("name")).containsExactly("A", "B");
    assertThat(suggested("--all").findValuesAsText("name")).isEqualTo(NAMES);
    assertThat(suggested("--class=CartTest", "--class=F").findValuesAsText("name"))
        .containsExactly("F", "CartTest");
    assertThat(LocalRun.of("suggest", project).err()).contains("1 more with --all.");
    assertThat(changed()).isEmpty();
  }

  @Test
  void suggestPrintsTextJsonOrADiff() throws IOException {
    Files.writeString(project.resolve("M.class.st"), MISPLACED);

    assertThat(LocalRun.of("suggest", project).out())
        .isEqualTo(
            """
            M (M.class.st)
            Score 0.0: the comment is in a #comment key, which Pharo ignores; 0 methods, 0 variables, 0 collaborators. Writer: static.

            Say "hi".
            """);
    assertThat(suggested().toString())
        .isEqualTo(
            """
            {"schemaVersion":1,"suggestions":[{"name":"M","path":"M.class.st","status":"misplaced","comment":"Say \\"hi\\".","writer":"static","package":"","draft":false,"notes":[]}]}""");
    assertThat(LocalRun.of("suggest", project, "--format=diff").out())
        .isEqualTo(
            """
            --- a/M.class.st
            +++ b/M.class.st
            @@ -1,4 +1,6 @@
            +"
            +Say ""hi"".
            +"
             Class {
            -\t#name : #M,
            -\t#comment : 'Say "hi".'
            +\t#name : #M
             }
            \\ No newline at end of file
            """);
  }

  @ParameterizedTest
  @EnumSource
  void aFileAsAnyEditorSavesItGetsTheCleanFilesComment(Encoding encoding) throws IOException {
    String cart = Shop.CART.replace("self new ]", "self new \"\" yourself: 'é' ]").strip();
    Path file = Files.writeString(project.resolve("My Cart.class.st"), cart);
    String comment = suggested().findValue("comment").asText();

    for (String newline : List.of("\n", "\r\n", "\r")) {
      Files.write(file, encoding.encode(cart.replace("\n", newline)));
      assertThat(LocalRun.of("apply", project, "--yes").out())
          .startsWith("Wrote the comment of Cart in My Cart.class.st\n\nChanged 1 file.")
          .contains("load them into your Pharo image");
      assertThat(LocalRun.of("apply", project, "--yes"))
          .isEqualTo(new LocalRun(0, "No file changed.\n", "No class needs a comment.\n"));
      assertThat(file)
          .hasBinaryContent(encoding.encode(commented(comment, cart).replace("\n", newline)));
    }
  }

  @Test
  void gitAppliesTheDiffToTheBytesThatApplyWrites(@TempDir Path copy) throws Exception {
    Map<String, byte[]> files =
        Map.of(
            "with space.st", source("A").replace("\n", "\r\n").getBytes(UTF_8),
            "quo\"te.st", source("B").replace("\n", "\r").getBytes(UTF_8),
            "marked.st", Encoding.UTF8_MARKED.encode(source("C")),
            "latin.st", commented("Ã é is xxxxxxxxx.", source("D")).getBytes(ISO_8859_1),
            "wide.st", Encoding.UTF16LE_MARKED.encode(source("E")));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(project.resolve(file.getKey()), file.getValue());
      Files.write(copy.resolve(file.getKey()), file.getValue());
    }
    Process git =
        new ProcessBuilder("git", "apply", "--whitespace=nowarn").directory(copy.toFile()).start();
    try (OutputStream patch = git.getOutputStream()) {
      Terminal terminal =
          new Terminal(
              Map.of(),
              InputStream.nullInputStream(),
              patch,
              OutputStream.nullOutputStream(),
              Set.of());
      Main.run(terminal, "suggest", project.toString(), "--format=diff");
    }
    assertThat(git.getErrorStream()).isEmpty();
    assertThat(git.waitFor()).isZero();

    assertThat(LocalRun.of("apply", project, "--yes").out()).contains("Changed 5 files.");
    files
        .keySet()
        .forEach(
            name -> assertThat(copy.resolve(name)).hasSameBinaryContentAs(project.resolve(name)));
  }

  @ParameterizedTest
  @CsvSource({"y n Yes q, AC", "what y, A", "n a, BCDE", "' y', B", "'', ''"})
  void applyAsksForEachClass(String answers, String written) throws IOException {
    saveSix();
    LocalRun run = LocalRun.typing(answers.replace(' ', '\n'), "apply", project);

    assertThat(run.code()).isZero();
    assertThat(run.err())
        .startsWith(
            "Write this comment to A? [y]es, [N]o, [d]escribe its purpose, [e]dit, [a]ll, [q]uit: ");
    assertThat(changed()).isEqualTo(written);
  }

  @Test
  void aPersonsSentenceBecomesTheOpeningWhateverItNames() throws IOException {
    saveSix();

    LocalRun run = LocalRun.typing("d\n\nd\nI feed the \"ElsewhereTill\".\nq", "apply", project);

    assertThat(run.err()).contains("Not written: the sentence is empty.");
    assertThat(path("A")).content().startsWith("\"\nI feed the \"\"ElsewhereTill\"\".\n\n");
    assertThat(changed()).isEqualTo("A");
  }

  @Test
  void aDraftSaysWhatItLacksUntilAPersonSuppliesIt() throws IOException {
    saveSix();

    assertThat(LocalRun.of("suggest", project).out()).contains("Draft: ", "--model-provider");
    assertThat(suggested().findValue("draft").asBoolean()).isTrue();
    assertThat(LocalRun.typing("y\nd\nI hold goods.\nq", "apply", project).out())
        .contains("Changed 2 files.", "1 draft does not say what the class is for");
    assertThat(path("A")).content().doesNotContainIgnoringCase("draft");
  }

  @Test
  void notesAreShownButNeverWritten(@TempDir Path scratch) throws IOException {
    saveSix();
    String note = "The total can be negative.";
    Path cards =
        Files.writeString(
            scratch.resolve("cards.json"),
            """
            [{"class": "A", "opening": "I hold goods.", "responsibilities": ["I know their price."],
              "keyMessages": [{"names": ["total"], "text": "Answer the price."}], "notes": ["%s"]}]"""
                .formatted(note));

    JsonNode json = suggested("--from=" + cards);
    assertThat(json.findValue("notes").get(0).asText()).isEqualTo(note);
    assertThat(json.findValue("draft").asBoolean()).isFalse();
    assertThat(LocalRun.of("suggest", project, "--from", cards).out()).contains("Unverified", note);
    assertThat(LocalRun.of("apply", project, "--from", cards, "-y").out()).contains(note);
    assertThat(path("A")).content().contains("I hold goods.").doesNotContain(note);
  }

  @Test
  void theEditorsTextIsWrittenAndItsFileRemoved() throws IOException {
    saveSix();

    editWith("sh -c 'printf \"I use Unknown.\\r\\n\\r\\nMore.\\r\\n\" > \"$0\"'");

    assertThat(path("A")).hasContent(commented("I use Unknown.\n\nMore.", source("A")));
    assertThat(project).isDirectoryNotContaining("glob:**.tmp");
  }

  @ParameterizedTest
  @CsvSource({"false, the editor (false) exited with 1", ": >, the comment is empty"})
  void aCancelledEditWritesNothingAndAsksAgain(String editor, String reason) throws IOException {
    saveSix();

    assertThat(editWith(editor).err()).contains("Not written: " + reason + ".\nWrite this");
    assertThat(changed()).isEmpty();
  }

  private LocalRun editWith(String editor) {
    return LocalRun.run(
        Map.of("EDITOR", editor), "e\nq", Set.of(Terminal.Channel.IN), "apply", project);
  }

  @Test
  void applyRemovesWhatAKilledRunLeftButNotWhatAnotherIsWriting() throws IOException {
    LocalRun.save(project, commented("I hold goods.", source("A")));
    Path left = Files.writeString(path("A").resolveSibling(".crc-bot-1f.tmp"), "half");
    Path other = Files.writeString(path("A").resolveSibling("notes.tmp"), "mine");

    try (TemporaryFile inUse = TemporaryFile.in(left.getParent())) {
      assertThat(LocalRun.of("apply", project, "--yes").out()).isEqualTo("No file changed.\n");
      assertThat(inUse.path()).exists();
    }
    assertThat(left).doesNotExist();
    assertThat(other).exists();
  }

  @Test
  void aFaultyFileIsReportedAndTheOthersAreWritten() throws IOException {
    saveSix();
    LocalRun.save(project, source("A") + "A >> bad [ don't ]\n");
    Files.writeString(path("B"), "<<<<<<< ours\n" + source("B") + "=======\n>>>>>>> theirs\n");
    LocalRun run = LocalRun.of("apply", project, "--all", "--yes");

    assertThat(run.code()).isZero();
    assertThat(run.err())
        .isEqualTo(
            """
            warning: src/Shop/A.class.st:22:15: in A>>#bad: unclosed string
            warning: src/Shop/B.class.st:1:1: unresolved merge conflict
            """);
    assertThat(changed()).isEqualTo("ACDEF");
    assertThat(LocalRun.of("suggest", project, "--class=B").err())
        .contains("unresolved merge conflict");
  }

  private static String source(String name) {
    return Shop.CART.replace("Cart", name);
  }

  private void saveSix() throws IOException {
    LocalRun.save(project, NAMES.stream().map(ApplyCommandTest::source).toArray(String[]::new));
  }

  private Path path(String name) {
    return project.resolve("src/Shop/" + name + ".class.st");
  }

  private String changed() throws IOException {
    StringBuilder names = new StringBuilder();
    for (String name : NAMES) {
      names.append(Files.readString(path(name)).startsWith("\"") ? name : "");
    }
    return names.toString();
  }

  private JsonNode suggested(String... options) throws IOException {
    LocalRun run =
        LocalRun.of(
            Stream.concat(Stream.of("suggest", project, "--format=json"), Stream.of(options))
                .toArray());
    assertThat(run.code()).isZero();
    return new ObjectMapper().readTree(run.out());
  }
}
