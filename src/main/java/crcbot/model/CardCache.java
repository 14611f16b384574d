package crcbot.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.card.Card;
import crcbot.source.AtomicFiles;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the model wrote for each class, one file each, kept between runs. Callers check again what
 * they read. Past its capacity, the entries that were used longest ago are deleted.
 */
public final class CardCache {
  /** Entries of the first format, a bare card, share the folder; their keys are different. */
  private static final String FOLDER = "cards-v1";

  private static final int CAPACITY = 5000;
  private static final int MAX_ENTRY_BYTES = 256 * 1024;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final @Nullable Path folder;
  private final boolean refresh;
  private final int capacity;

  /**
   * A cache below a user's cache folder.
   *
   * @param home null to keep nothing
   * @param refresh whether to ignore what is stored, and replace it
   */
  public CardCache(@Nullable Path home, boolean refresh) {
    this(home, refresh, CAPACITY);
  }

  CardCache(@Nullable Path home, boolean refresh, int capacity) {
    this.folder = home == null ? null : home.resolve("crc-bot").resolve(FOLDER);
    this.refresh = refresh;
    this.capacity = capacity;
  }

  /** Empty if there is no entry, or a damaged one. */
  Optional<CachedCard> read(String key) {
    return read(key, CachedCard.class)
        .filter(entry -> entry.card() == null || isWhole(entry.card()));
  }

  /** A card that the first release stored. */
  Optional<Card> readFirstFormat(String key) {
    return read(key, Card.class).filter(CardCache::isWhole);
  }

  private <T> Optional<T> read(String key, Class<T> format) {
    if (folder == null || refresh) {
      return Optional.empty();
    }
    Path file = folder.resolve(key + ".json");
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_ENTRY_BYTES) {
        return Optional.empty();
      }
      // This marks the entry as used. It fails quietly, since a read-only cache is still of use.
      file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.ofNullable(JSON.readValue(Files.readAllBytes(file), format));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Jackson leaves a missing text null. */
  private static boolean isWhole(Card card) {
    return card.opening() != null
        && card.example() != null
        && card.items().stream().allMatch(item -> item.text() != null);
  }

  synchronized void write(String key, CachedCard entry) throws IOException {
    if (folder == null) {
      return;
    }
    Files.createDirectories(folder);
    if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
      // Cards describe code that may be private.
      Files.setPosixFilePermissions(
          requireNonNull(folder.getParent()), PosixFilePermissions.fromString("rwx------"));
    }
    AtomicFiles.write(folder.resolve(key + ".json"), JSON.writeValueAsBytes(entry));
    evict(folder);
  }

  private void evict(Path entries) throws IOException {
    List<Path> files;
    try (Stream<Path> listing = Files.list(entries)) {
      files = new ArrayList<>(listing.toList());
    }
    if (files.size() <= capacity) {
      return;
    }
    // The times are read once, since another run may touch a file during the sort.
    Map<Path, Long> lastUse = new HashMap<>();
    files.forEach(file -> lastUse.put(file, file.toFile().lastModified()));
    files.sort(Comparator.comparingLong(file -> lastUse.getOrDefault(file, 0L)));
    for (Path file : files.subList(0, files.size() - capacity)) {
      Files.deleteIfExists(file);
    }
  }
}
