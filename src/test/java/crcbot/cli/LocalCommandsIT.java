package crcbot.cli;

import static crcbot.testing.TonelFiles.HEADER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.model.provider.Endpoint;
import crcbot.source.SourceTree;
import crcbot.testing.ModelServer;
import crcbot.testing.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, copied away from the build, in the C locale and a 256 MB heap. */
class LocalCommandsIT {
  @TempDir static Path installation;
  @TempDir Path project;

  @BeforeAll
  static void install() throws IOException {
    Files.copy(Path.of("target/crc-bot.jar"), installation.resolve("bot.jar"));
  }

  @Test
  void writesACommentWhereTheLocaleCannotSpellThePath() throws Exception {
    String cart = Shop.CART.replace("Cart", "Café");
    Files.writeString(project.resolve("source"), cart);
    LocalRun run =
        shell(
            """
            name=$(printf 'd\\303\\251j\\303\\240 vu')
            mkdir "$name" && mv source "$name/$name.class.st"
            bot apply --yes && bot validate && cat "$name"/*
            """);

    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .startsWith("Wrote the comment of Café in déjà vu/déjà vu.class.st\n")
        .contains("No problems in 1 Tonel file.\n\"\nI ")
        .endsWith("\n\"\n" + cart);
  }

  @Test
  void withoutAModelNoneOfItsClassesIsLoaded() throws Exception {
    LocalRun.save(project, Shop.CART);
    LocalRun run = shell("flags=-verbose:class bot suggest");

    assertThat(run.code()).isZero();
    assertThat(run.out().lines().filter(line -> line.contains("crcbot.writer.StaticWriter")))
        .isNotEmpty();
    assertThat(
            run.out()
                .lines()
                .filter(line -> line.matches(".*(langchain4j|crcbot\\.model|java\\.net\\.http).*")))
        .isEmpty();
  }

  @Test
  void thePackagedJarReachesAModel() throws Exception {
    LocalRun.save(project, Shop.with(Shop.CART));
    try (ModelServer server = new ModelServer()) {
      server.replies(Endpoint.Protocol.ANTHROPIC, Shop.REPLY);
      assertThat(
              shell(
                      "bot suggest --no-model-verify --model-provider anthropic --model m --model-url "
                          + server.url())
                  .out())
          .endsWith(Shop.COMMENT + "\n");
    }
  }

  @Test
  void filesAtAndPastTheLimitsFitTheHeap() throws Exception {
    int room = SourceTree.MAX_FILE_BYTES - 100;
    Files.writeString(project.resolve("1.class.st"), HEADER + " ".repeat(room + 100));
    Files.writeString(project.resolve("2.class.st"), HEADER + "A >> m [ " + "(".repeat(room) + "]");
    Files.writeString(
        project.resolve("3.class.st"), HEADER + "A >> m [ " + "a.".repeat(room / 2) + "]");
    String locals =
        IntStream.range(0, 300_000).mapToObj(i -> "T" + i).collect(Collectors.joining(" "));
    Files.writeString(
        project.resolve("4.class.st"),
        HEADER + "A >> m [ |" + locals + "|" + "X.".repeat(300_000) + "]");

    assertThat(shell("bot validate"))
        .isEqualTo(
            new LocalRun(
                1,
                """
                1.class.st:1:1: not read: the file has 8388654 bytes; the limit is 8 MiB
                2.class.st:2:210: nesting is deeper than the limit of 200 levels
                3.class.st:2:1000010: the method has more than the limit of 1000000 tokens
                3 problems.
                """,
                ""));
  }

  @Test
  void aWriteThatRunsOutOfRoomLeavesTheOldFileAndTheRunGoesOn() throws Exception {
    String large = Shop.CART + "Cart >> text [ ^ '" + "a".repeat(300_000) + "' ]\n";
    LocalRun.save(project, large, Shop.CART.replace("Cart", "Trolley"));
    LocalRun run = shell("ulimit -f 200; bot apply --yes");

    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err())
        .isEqualTo("error: src/Shop/Cart.class.st: left as it was: File too large\n");
    assertThat(run.out()).startsWith("Wrote the comment of Trolley");
    assertThat(project.resolve("src/Shop/Cart.class.st")).hasContent(large);
    assertThat(project.resolve("src/Shop").toFile().list()).hasSize(2);
  }

  /** Runs a script in the project, with the command {@code bot}. */
  private LocalRun shell(String script) throws Exception {
    String bot = "bot() { \"$JAVA\" -Xmx256m -XX:+UseSerialGC $flags -jar \"$JAR\" \"$@\"; }\n";
    Path err = installation.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", bot + script)
            .directory(project.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    builder.environment().put("JAR", installation.resolve("bot.jar").toString());
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new LocalRun(process.waitFor(), out, Files.readString(err));
  }
}
