package crcbot.github.review;

import crcbot.card.SpliceCheck;
import crcbot.github.Wording;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.triage.Finding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Works out what the pending ticks and commands commit, and what to answer where a request is not
 * met. It makes no request.
 *
 * <p>Only a text that the person saw is committed, and only if it is still valid for the class.
 * Naming a class overrules an earlier no; a tick and a bare {@code apply} do not, and nothing
 * overrules a later one. A request that another run has already met needs no remark.
 */
final class Acceptance {
  /** Why a class is not committed, as the words around its name. */
  private enum Obstacle {
    NOT_OFFERED("No comment is on offer for %s."),
    CHANGED(NOT_COMMITTED + "the class or the text has changed since I showed it."),
    UNSEEN(NOT_COMMITTED + "I showed this text only after your command."),
    IGNORED(NOT_COMMITTED + "it is ignored here. `/crc suggest ClassName` offers it again."),
    MAYBE_RESOLVED(
        NOT_COMMITTED
            + "I cannot tell whether its conversation is resolved. Name it, as in"
            + " `/crc apply ClassName`, or use **Commit suggestion**."),
    UNAUTHORISED("I did not commit the comment for %s. " + Replies.NO_PERMISSION);

    private final String sentence;

    Obstacle(String sentence) {
      this.sentence = sentence;
    }
  }

  private static final String NOT_COMMITTED = "I did not commit the comment for %s: ";

  private final ReviewState state;
  private final Set<String> elsewhere;
  private final Map<Finding, Suggestion> accepted = new TreeMap<>(Finding.RANKING);
  private final Set<String> people = new TreeSet<>();
  private final Set<Long> served = new HashSet<>();
  private final List<Tick> settled = new ArrayList<>();
  private final Map<Long, Map<Obstacle, Set<String>>> obstacles = new HashMap<>();
  private final Map<Long, List<String>> remarks = new HashMap<>();

  /** {@code elsewhere} names the classes that another folder's job answers for. */
  Acceptance(
      ReviewState state, List<SlashCommand> commands, List<Tick> ticks, Set<String> elsewhere) {
    this.state = state;
    this.elsewhere = elsewhere;
    // A person's own sentence comes before any plain acceptance, and the newest one first.
    for (int i = commands.size() - 1; i >= 0; i--) {
      SlashCommand command = commands.get(i);
      command.describe().forEach((name, sentence) -> acceptNamed(command, name, sentence));
    }
    for (SlashCommand command : commands) {
      command.apply().forEach(name -> acceptNamed(command, name, ""));
      if (command.appliesAll()) {
        acceptAll(command);
      }
    }
    ticks.forEach(this::acceptTick);
  }

  private void acceptNamed(SlashCommand command, String name, String sentence) {
    boolean found = elsewhere.contains(name);
    for (Finding finding : state.analysis().named(name)) {
      PostedOffer posted = state.latest(finding);
      if (!sentence.isEmpty()
          && finding.subject().comment().contains(sentence.replaceAll("\\s+", " "))) {
        found = true;
      } else if (state.decisions().ignored().getOrDefault(name, 0L) > command.id()) {
        found = true;
        refuse(command.id(), Obstacle.IGNORED, name);
      } else if (posted != null) {
        found |= acceptShown(command, finding, posted.offer(), sentence);
      }
    }
    if (!found) {
      refuse(command.id(), Obstacle.NOT_OFFERED, name);
    }
  }

  private void acceptAll(SlashCommand command) {
    boolean found = state.page().shared();
    for (Finding finding : state.analysis().findings()) {
      PostedOffer posted = state.latest(finding);
      if (posted == null || wasIgnored(finding.name(), command) || state.isResolved(finding)) {
        continue;
      }
      if (posted.offer().hasSameComment(finding)
          && !command.apply().contains(finding.name())
          && state.offersFor(finding).stream().anyMatch(state.resolved()::isUnknownFor)) {
        found = true;
        refuse(command.id(), Obstacle.MAYBE_RESOLVED, finding.name());
      } else {
        found |= acceptShown(command, finding, posted.offer(), "");
      }
    }
    if (!found && !state.decisions().answered().contains(command.id())) {
      remark(command.id(), "No comment is on offer.");
    }
  }

  /** Whether the class is ignored now, or was when the command was written. */
  private boolean wasIgnored(String name, SlashCommand command) {
    List<SlashCommand> until =
        state.decisions().commands().stream().filter(each -> each.id() <= command.id()).toList();
    return state.decisions().isIgnored(name)
        || Decisions.ignored(List.of(), until).containsKey(name);
  }

  /** False if the offer has lapsed, because the class got another comment. */
  private boolean acceptShown(SlashCommand command, Finding finding, Offer offer, String sentence) {
    if (!offer.hasSameComment(finding)) {
      return sentence.isEmpty() && offer.wasAccepted(finding);
    }
    Optional<Suggestion> valid = offer.revalidated(finding, state.snapshot().suggester());
    if (accepted.containsKey(finding)) {
      served.add(command.id());
    } else if (!offer.wasShownBefore(command)) {
      refuse(command.id(), Obstacle.UNSEEN, finding.name());
    } else if (valid.isEmpty()) {
      refuse(command.id(), Obstacle.CHANGED, finding.name());
    } else if (sentence.isEmpty()) {
      accept(valid.get(), command.id(), command.author());
    } else {
      try {
        Suggester suggester = state.snapshot().suggester();
        Suggestion described =
            suggester.describe(finding, offer.text(), offer.provenance().author(), sentence);
        accept(described, command.id(), command.author());
      } catch (SpliceCheck.Unsafe e) {
        String reason = Wording.phrase(String.valueOf(e.getMessage()));
        remark(command.id(), NOT_COMMITTED.formatted(Wording.name(finding.name())) + reason + ".");
      }
    }
    return true;
  }

  /** A tick that only lacks a known person is not settled: its own run will know. */
  private void acceptTick(Tick tick) {
    Offer offer = tick.offer();
    Finding finding = state.classOf(offer);
    if (state.decisions().unauthorised().contains(tick.person())) {
      refuse(tick.summary(), Obstacle.UNAUTHORISED, offer.name());
    } else if (finding == null || !offer.hasSameComment(finding)) {
      if (finding == null || !offer.wasAccepted(finding)) {
        refuse(tick.summary(), Obstacle.NOT_OFFERED, offer.name());
      }
    } else if (state.decisions().isIgnored(offer.name())) {
      refuse(tick.summary(), Obstacle.IGNORED, offer.name());
    } else {
      Optional<Suggestion> valid = offer.revalidated(finding, state.snapshot().suggester());
      if (valid.isEmpty()) {
        refuse(tick.summary(), Obstacle.CHANGED, offer.name());
      } else if (tick.person().isEmpty()) {
        return;
      } else {
        accept(valid.get(), tick.summary(), tick.person());
      }
    }
    settled.add(tick);
  }

  private void accept(Suggestion suggestion, long comment, String person) {
    accepted.putIfAbsent(suggestion.finding(), suggestion);
    served.add(comment);
    people.add(person);
  }

  private void refuse(long comment, Obstacle obstacle, String name) {
    // After an answer, an offer is gone or new because the command was carried out.
    boolean expected = obstacle == Obstacle.NOT_OFFERED || obstacle == Obstacle.UNSEEN;
    if (!expected || !state.decisions().answered().contains(comment)) {
      obstacles
          .computeIfAbsent(comment, key -> new TreeMap<>())
          .computeIfAbsent(obstacle, key -> new TreeSet<>())
          .add(name);
    }
  }

  private void remark(long comment, String markdown) {
    remarks.computeIfAbsent(comment, key -> new ArrayList<>()).add(markdown);
  }

  Collection<Suggestion> suggestions() {
    return accepted.values();
  }

  /** Who accepted them. */
  Set<String> people() {
    return people;
  }

  /** The ids of the commands and summaries whose requests the commit meets. */
  Set<Long> served() {
    return served;
  }

  List<Tick> settled() {
    return settled;
  }

  /** What to answer to a command, or to the ticks in a summary, as paragraphs of Markdown. */
  List<String> remarks(long comment) {
    List<String> paragraphs = new ArrayList<>(remarks.getOrDefault(comment, List.of()));
    Map<Obstacle, Set<String>> met = obstacles.getOrDefault(comment, Map.of());
    met.forEach((why, names) -> paragraphs.add(why.sentence.formatted(Wording.names(names))));
    if (met.containsKey(Obstacle.MAYBE_RESOLVED)) {
      paragraphs.add(Replies.quoted(String.valueOf(state.resolved().unknownBecause())));
    }
    return paragraphs;
  }
}
