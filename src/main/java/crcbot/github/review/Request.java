package crcbot.github.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** What a person asked for, with {@code /crc} lines or by ticking boxes. */
final class Request {
  private static final Pattern COMMAND = Pattern.compile("(?i) {0,3}/crc(\\s.*)?");

  private final Set<String> apply = new TreeSet<>();
  private final Set<String> suggest = new TreeSet<>();
  private final Set<String> ignore = new TreeSet<>();
  private final List<Offer> ticked = new ArrayList<>();
  private boolean applyAll;
  private boolean review;
  private boolean malformed;

  private Request() {}

  /** Empty if no line is a command. Quoted and fenced lines only speak of one. */
  static Optional<Request> ofComment(String body) {
    Request request = new Request();
    boolean found = false;
    boolean fenced = false;
    for (String line : body.lines().toList()) {
      fenced ^= line.strip().startsWith("```") || line.strip().startsWith("~~~");
      if (!fenced && COMMAND.matcher(line).matches()) {
        request.add(List.of(line.strip().split("[\\s,`]+")));
        found = true;
      }
    }
    return found ? Optional.of(request) : Optional.empty();
  }

  private void add(List<String> words) {
    String verb = words.size() < 2 ? "" : words.get(1).toLowerCase(Locale.ROOT);
    List<String> names = words.subList(Math.min(2, words.size()), words.size());
    switch (verb) {
      case "apply" -> {
        apply.addAll(names);
        applyAll |= names.isEmpty();
      }
      case "review" -> review = true;
      case "suggest", "ignore" -> {
        (verb.equals("suggest") ? suggest : ignore).addAll(names);
        malformed |= names.isEmpty();
      }
      default -> malformed = true;
    }
  }

  /**
   * Empty unless the edit ticked a box. All ticked boxes count then, since GitHub drops a queued
   * run when the next tick arrives.
   */
  static Optional<Request> ofEdit(String before, String after) {
    Request request = new Request();
    request.ticked.addAll(tickedIn(after));
    return tickedIn(before).containsAll(request.ticked) ? Optional.empty() : Optional.of(request);
  }

  private static List<Offer> tickedIn(String summary) {
    return Posted.in(summary, null).stream().filter(Posted::ticked).map(Posted::offer).toList();
  }

  /** The offers as the person saw them when ticking. */
  List<Offer> ticked() {
    return Collections.unmodifiableList(ticked);
  }

  Set<String> apply() {
    return Collections.unmodifiableSet(apply);
  }

  Set<String> suggest() {
    return Collections.unmodifiableSet(suggest);
  }

  Set<String> ignore() {
    return Collections.unmodifiableSet(ignore);
  }

  boolean appliesAll() {
    return applyAll;
  }

  boolean commits() {
    return applyAll || !apply.isEmpty() || !ticked.isEmpty();
  }

  boolean reviews() {
    return review;
  }

  boolean isMalformed() {
    return malformed;
  }
}
