package crcbot.codebase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Knowledge kept as data. In a resource, a line {@code [name]} opens a list; its entries are the
 * lines below, and a line that starts with {@code //} is a remark.
 */
public final class WordLists {
  private final Map<String, List<String>> lists = new HashMap<>();

  /** Reads the resource of that name beside the class. */
  public WordLists(Class<?> neighbour, String resource) {
    try (InputStream in = requireNonNull(neighbour.getResourceAsStream(resource), resource)) {
      List<String> current = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n")) {
        if (line.startsWith("[")) {
          current = new ArrayList<>();
          lists.put(line.substring(1, line.indexOf(']')), current);
        } else if (!line.isBlank() && !line.startsWith("//")) {
          current.add(line.strip());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> lines(String list) {
    return Collections.unmodifiableList(requireNonNull(lists.get(list), list));
  }

  /** The blank-separated words of a list. */
  public Set<String> words(String list) {
    Set<String> words = new HashSet<>();
    for (String line : lines(list)) {
      Collections.addAll(words, line.split(" "));
    }
    return Collections.unmodifiableSet(words);
  }

  /** A list of lines {@code key key -> value}. */
  public Map<String, String> table(String list) {
    Map<String, String> table = new HashMap<>();
    for (String line : lines(list)) {
      int arrow = line.indexOf(" -> ");
      for (String key : line.substring(0, arrow).split(" ")) {
        table.put(key, line.substring(arrow + " -> ".length()));
      }
    }
    return Collections.unmodifiableMap(table);
  }
}
