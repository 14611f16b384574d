package crcbot.model;

import static crcbot.model.provider.Endpoint.Protocol.OPENAI;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.settings.Settings;
import crcbot.testing.ModelServer;
import crcbot.testing.Projects;
import crcbot.writer.Author;
import crcbot.writer.WrittenCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CardCacheTest {
  @TempDir Path home;

  @Test
  void theEntryUsedLongestAgoMakesRoom() throws IOException {
    CardCache cache = new CardCache(home, false, 2);
    cache.write("oldest", CachedCard.FAILED);
    cache.write("unused", CachedCard.FAILED);
    Files.setLastModifiedTime(entry("oldest"), FileTime.fromMillis(1000));
    Files.setLastModifiedTime(entry("unused"), FileTime.fromMillis(2000));

    assertThat(cache.read("oldest")).hasValue(CachedCard.FAILED);
    cache.write("new", CachedCard.FAILED);

    assertThat(entry("new").getParent().toFile().list())
        .containsExactlyInAnyOrder("oldest.json", "new.json");
  }

  @Test
  void anEntryOfTheFirstFormatIsUsedWithoutARequest() throws IOException {
    String till = Projects.tonel("Till", "Object", "sales", "open [ sales := 0 ]");
    // The first release wrote this entry for Till, under this name.
    String stored =
        """
        {"opening":"I count the sales of a day.","responsibilities":["I start from zero."],\
        "collaborators":[],"keyMessages":[{"names":["open"],"text":"Begin a day."}],\
        "example":"","variables":[],"implementationPoints":[]}""";
    assertThat(firstKey("http://127.0.0.1:18080/v1", till))
        .isEqualTo("8bd68f3bc1b3432fa6fb7819a42347264539ed6f41c86dfc32012fc921acf3cc");

    try (ModelServer server = new ModelServer()) {
      String cart = till.replace("Till", "Cart");
      Path file = entry(firstKey(server.url(), cart));
      Files.createDirectories(file.getParent());
      Files.writeString(file, stored);

      WrittenCard written =
          new ModelRun(ModelRun.endpoint(OPENAI, server), new CardCache(home, false), true)
              .write(Settings.DEFAULTS, cart);

      assertThat(written.author()).isEqualTo(Author.MODEL);
      assertThat(written.card().opening()).isEqualTo("I count the sales of a day.");
      assertThat(server.requests()).isEmpty();
      assertThat(file).hasContent(stored);
    }
  }

  private static String firstKey(String url, String source) {
    return Digest.of(
        List.of("OPENAI", url, "scribe-1", Prompt.firstSystem(Settings.DEFAULTS), "", source));
  }

  private Path entry(String key) {
    return home.resolve("crc-bot/cards-v1/" + key + ".json");
  }
}
