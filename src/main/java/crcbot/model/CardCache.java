package crcbot.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.card.Card;
import crcbot.source.AtomicFiles;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the model wrote for each class, kept between runs. Callers check again what they read. */
public final class CardCache {
  /** Raise it when an entry's format or meaning changes. */
  private static final String VERSION = "cards-v1";

  private static final int MAX_ENTRY_BYTES = 256 * 1024;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Stands for replies that kept failing, so that a rerun does not pay for them again. */
  static final Card NO_CARD =
      new Card("", List.of(), List.of(), List.of(), "", List.of(), List.of());

  private final @Nullable Path folder;
  private final boolean refresh;

  /**
   * A cache below a user's cache folder.
   *
   * @param home null to keep nothing
   * @param refresh whether to pass over what is stored, and replace it
   */
  public CardCache(@Nullable Path home, boolean refresh) {
    this.folder = home == null ? null : home.resolve("crc-bot").resolve(VERSION);
    this.refresh = refresh;
  }

  /** Empty too for an entry that is damaged. */
  Optional<Card> read(String key) {
    if (folder == null || refresh) {
      return Optional.empty();
    }
    Path file = folder.resolve(key + ".json");
    try {
      return Files.isRegularFile(file) && Files.size(file) <= MAX_ENTRY_BYTES
          ? Optional.ofNullable(JSON.readValue(Files.readAllBytes(file), Card.class))
              .filter(CardCache::isWhole)
          : Optional.empty();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  private static boolean isWhole(Card card) {
    return card.opening() != null
        && card.example() != null
        && card.items().stream()
            .allMatch(
                item ->
                    item.text() != null
                        && CardBuilder.hasNames(item.section()) != item.names().isEmpty());
  }

  void write(String key, Card card) throws IOException {
    if (folder == null) {
      return;
    }
    // Cards describe code that may be private.
    Path ours = requireNonNull(folder.getParent());
    Files.createDirectories(folder);
    if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(ours, PosixFilePermissions.fromString("rwx------"));
    }
    AtomicFiles.write(folder.resolve(key + ".json"), JSON.writeValueAsString(card).getBytes(UTF_8));
  }
}
