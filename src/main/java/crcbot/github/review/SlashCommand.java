package crcbot.github.review;

import crcbot.github.Marker;
import crcbot.github.api.Authorship;
import crcbot.github.api.Conversation.Comment;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the {@code /crc} lines of one comment ask for.
 *
 * @param id the comment's; a later comment has a higher one
 * @param describe for each class, the sentence that is to open its comment
 */
record SlashCommand(
    long id,
    String author,
    Set<String> apply,
    boolean appliesAll,
    Map<String, String> describe,
    Set<String> suggest,
    Set<String> ignore,
    boolean reviews,
    boolean malformed) {
  private static final Pattern LINE = Pattern.compile("(?is) {0,3}/crc(?:\\s+(\\S*)(.*))?");
  private static final Pattern DESCRIPTION = Pattern.compile("(?s)`?([^\\s`:,]+)`?[:,]?\\s+(.+)");

  /**
   * Empty if no line is a command. Quoted and fenced lines only speak of one. With a personal token
   * our comments come from a person, so their marker has to tell.
   */
  static Optional<SlashCommand> in(Comment comment) {
    if (Authorship.isBot(comment.author()) || Marker.first(comment.body()).isPresent()) {
      return Optional.empty();
    }
    Map<String, Set<String>> names = new HashMap<>();
    Map<String, String> describe = new TreeMap<>();
    boolean appliesAll = false;
    boolean malformed = false;
    boolean fenced = false;
    for (String text : comment.body().lines().toList()) {
      fenced ^= text.strip().startsWith("```") || text.strip().startsWith("~~~");
      Matcher line = LINE.matcher(text);
      if (fenced || !line.matches()) {
        continue;
      }
      String verb = Objects.toString(line.group(1), "").toLowerCase(Locale.ROOT).replace(",", "");
      String rest = Objects.toString(line.group(2), "").strip();
      Set<String> words = new TreeSet<>(List.of(rest.split("[\\s,`]+")));
      words.remove("");
      names.computeIfAbsent(verb, key -> new TreeSet<>()).addAll(words);
      Matcher description = DESCRIPTION.matcher(rest);
      if (verb.equals("describe") && description.matches()) {
        describe.put(description.group(1), description.group(2));
      } else if (verb.equals("apply")) {
        appliesAll |= words.isEmpty();
      } else if (!verb.equals("review")) {
        malformed |= words.isEmpty() || !(verb.equals("suggest") || verb.equals("ignore"));
      }
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new SlashCommand(
            comment.id(),
            comment.author(),
            names.getOrDefault("apply", Set.of()),
            appliesAll,
            describe,
            names.getOrDefault("suggest", Set.of()),
            names.getOrDefault("ignore", Set.of()),
            names.containsKey("review"),
            malformed));
  }

  boolean commits() {
    return appliesAll || !apply.isEmpty() || !describe.isEmpty();
  }

  /** Whether it calls for comments to be written, so that it is done only once they are shown. */
  boolean needsWriter() {
    return reviews || !suggest.isEmpty();
  }
}
