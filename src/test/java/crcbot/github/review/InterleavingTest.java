package crcbot.github.review;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.Sources;
import crcbot.github.standin.PausedRun;
import crcbot.github.standin.Pull;
import crcbot.github.standin.StandIn;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever the order of people's actions and of the runs' requests, no decision is lost.
 *
 * <p>A seed picks the actions: pushes, ticks, commands, resolved threads and deleted comments. Most
 * start a run. Between actions, the seed picks which run makes its next request, and whether the
 * reply is lost, the job is cancelled, or the run never starts. {@code -Dseeds=FIRST-LAST} tries
 * other seeds.
 */
class InterleavingTest extends GitHubCase {
  private static final List<String> IN_SUMMARY = List.of("Cart", "Till", "Shelf");
  private static final List<String> IN_DIFF = List.of("Bag", "Lid");
  private static final List<String> ALL =
      Stream.concat(IN_SUMMARY.stream(), IN_DIFF.stream()).toList();
  private static final int ACTIONS = 7;

  private enum Verb {
    TICK,
    APPLY_ALL,
    APPLY_NAMED,
    IGNORE,
    SUGGEST,
    /** The class's thread was resolved or deleted. */
    REJECT
  }

  /** {@code time} is the length of the history when the maintainer did it. */
  private record Decision(int time, Verb verb, String name) {}

  private final List<String> history = new ArrayList<>();
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Pull.Comment> commands = new ArrayList<>();
  private final List<PausedRun> running = new ArrayList<>();
  private final Map<PausedRun, Integer> started = new HashMap<>();
  private final Map<PausedRun, List<Pull.LineComment>> seen = new HashMap<>();

  /** The classes that were declined in a way that no run can tell from a yes to offering them. */
  private final Set<String> eitherWay = new HashSet<>();

  private Random random;
  private Pull pull;
  private int ticksCountFrom;

  /** Whether something happened that no run was left to see. */
  private boolean needsAnotherRun;

  static IntStream seeds() {
    String[] range = System.getProperty("seeds", "1-20").split("-");
    return IntStream.rangeClosed(Integer.parseInt(range[0]), Integer.parseInt(range[1]));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void noDecisionIsLostOrOverridden(int seed) throws IOException {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    timeout = Duration.ofMinutes(10);
    pull = touching(IN_SUMMARY.toArray(String[]::new));
    pull.push(classes(IN_DIFF.toArray(String[]::new)));
    try {
      interleave();
      if (needsAnotherRun) {
        history.add("one more run");
        start(Trigger.push(pull));
        advance(Integer.MAX_VALUE, false);
      }
      assertEveryRequestWasMet();
      assertThePageIsRight();
      assertRerunIsSilent(Trigger.push(pull));
    } catch (AssertionError e) {
      running.forEach(PausedRun::cancel);
      throw new AssertionError(e.getMessage() + "\n" + String.join("\n", history), e);
    }
  }

  private void interleave() {
    start(Trigger.push(pull));
    advanceAWhile();
    for (int i = 0; i < ACTIONS; i++) {
      act();
      advanceAWhile();
    }
    advance(Integer.MAX_VALUE, true);
  }

  private void act() {
    String name = pick(ALL);
    switch (random.nextInt(12)) {
      case 0, 1 -> push(name);
      case 2, 3, 4 -> tickABox();
      case 5, 6 -> command(Verb.IGNORE, name, "/crc ignore " + name);
      case 7 -> command(Verb.APPLY_ALL, "", "/crc apply");
      case 8 -> command(Verb.APPLY_NAMED, name, "/crc apply " + name);
      case 9 ->
          command(Verb.SUGGEST, name, pick(List.of("", "/crc review\n")) + "/crc suggest " + name);
      case 10 -> rejectAThread();
      default -> deleteASummary();
    }
  }

  private void push(String name) {
    history.add("push to " + name);
    pull.push(file(name, Sources.grown(name, pull.text(path(name)))));
    startOrDrop(Trigger.push(pull));
  }

  private void tickABox() {
    List<String> boxes = pull.boxes();
    if (!boxes.isEmpty()) {
      String name = pick(boxes);
      String box = "- [ ] **`" + name + "`";
      Pull.Comment summary =
          pick(pull.summaries().stream().filter(each -> each.body.contains(box)).toList());
      decide(Verb.TICK, name);
      startOrDrop(Trigger.tick(pull, summary, "maintainer", List.of(name)));
    }
  }

  private void command(Verb verb, String name, String text) {
    decide(verb, name);
    Trigger trigger = Trigger.comment(pull, "maintainer", text);
    commands.add(pull.comments.get(pull.comments.size() - 1));
    startOrDrop(trigger);
  }

  /** Of two threads for one class, deleting one only tidies up, so one of those is resolved. */
  private void rejectAThread() {
    String name = pick(IN_DIFF);
    List<Pull.LineComment> open = openThreads(name);
    if (!open.isEmpty()) {
      boolean deletes = open.size() == 1 && random.nextBoolean();
      if (isSuggestPending(name) || (deletes && mayGetATwin(open.get(0)))) {
        history.add("reject " + name + " in no known order");
        eitherWay.add(name);
      } else {
        decide(Verb.REJECT, name);
      }
      if (deletes) {
        history.add("by deleting");
        pull.threads.remove(open.get(0));
      } else {
        pick(open).resolved = true;
      }
      needsAnotherRun = true;
    }
  }

  /** GitHub does not say when a thread was resolved, so a waiting command may count as later. */
  private boolean isSuggestPending(String name) {
    return commands.stream()
        .anyMatch(each -> each.body.endsWith("suggest " + name) && each.reactions.isEmpty());
  }

  /** A run that has not seen the thread may open a second, and the first then looks tidied away. */
  private boolean mayGetATwin(Pull.LineComment thread) {
    return running.stream()
        .anyMatch(run -> seen.containsKey(run) && !seen.get(run).contains(thread));
  }

  /** Deleting a summary takes back the ticks in it. */
  private void deleteASummary() {
    if (!pull.summaries().isEmpty()) {
      history.add("delete a summary");
      pull.comments.remove(pick(pull.summaries()));
      ticksCountFrom = history.size();
      needsAnotherRun = true;
    }
  }

  private void decide(Verb verb, String name) {
    decisions.add(new Decision(history.size(), verb, name));
    history.add(verb + " " + name);
  }

  /** A concurrency group drops a waiting run when another arrives. */
  private void startOrDrop(Trigger trigger) {
    if (random.nextInt(5) == 0) {
      history.add("its run is dropped");
      needsAnotherRun = true;
    } else {
      start(trigger);
    }
  }

  private void start(Trigger trigger) {
    PausedRun run = new PausedRun(github, () -> handle(trigger));
    started.put(run, history.size());
    history.add("run " + history.size() + " starts");
    running.add(run);
  }

  /** Half the time it stops where races happen: between a run's last read and its write. */
  private void advanceAWhile() {
    boolean stopsAtWrite = random.nextBoolean();
    advance(random.nextInt(25), true);
    while (stopsAtWrite
        && !running.isEmpty()
        && running.stream().noneMatch(InterleavingTest::isWrite)) {
      advance(1, true);
    }
  }

  /** Lets that many requests through. A run tends to keep its turn, until it is about to write. */
  private void advance(int requests, boolean withFaults) {
    PausedRun run = null;
    for (int i = 0; i < requests && !running.isEmpty(); i++) {
      if (run == null || run.hasEnded() || random.nextInt(isWrite(run) ? 2 : 6) == 0) {
        run = pick(running);
      }
      String head = pull.head();
      step(run, withFaults && isWrite(run) ? random.nextInt(30) : -1);
      if (!pull.head().equals(head)) {
        assertAccepted(git.changes(head, pull.head()), started.get(run));
      }
      if (run.hasEnded()) {
        running.remove(run);
      }
    }
  }

  private void step(PausedRun run, int luck) {
    String request = run.next().replaceAll("/api/v3/repos/acme/shop|\\?.*", "");
    history.add("  run " + started.get(run) + ": " + request);
    if (request.equals("GET /pulls/1/comments")) {
      seen.put(run, List.copyOf(pull.threads));
    }
    if (luck == 0) {
      history.add("  is cancelled");
      needsAnotherRun = true;
      run.cancel();
    } else if (luck == 1 || luck == 2) {
      history.add("  loses its reply");
      run.step(
          answer -> {
            answer.get();
            return StandIn.error(502, "Bad Gateway");
          });
    } else {
      run.step(Supplier::get);
    }
    Throwable failure = run.failure();
    if (luck != 0 && failure != null) {
      // A run may give up on a request whose every attempt lost its reply.
      assertThat(failure).hasMessageContaining("502");
      needsAnotherRun = true;
    }
  }

  private static boolean isWrite(PausedRun run) {
    return !run.next().startsWith("GET") && !run.next().endsWith("/graphql");
  }

  /**
   * A commit needs a yes that was given while the class was not declined, or that names it. A later
   * {@code ignore} takes the yes back, if it came before the committing run started.
   */
  private void assertAccepted(List<String> paths, int runStart) {
    for (String name : ALL) {
      if (paths.contains(path(name))) {
        history.add("  commits " + name);
        assertThat(decisions)
            .as("what the maintainer decided before %s was committed", name)
            .anyMatch(yes -> accepts(yes, name) && !wasTakenBack(yes, name, runStart));
      }
    }
  }

  private boolean accepts(Decision yes, String name) {
    return switch (yes.verb()) {
      case APPLY_NAMED, TICK -> yes.name().equals(name);
      case APPLY_ALL ->
          !stands(Verb.IGNORE, name, yes.time()) && !stands(Verb.REJECT, name, yes.time());
      default -> false;
    };
  }

  private boolean wasTakenBack(Decision yes, String name, int runStart) {
    // A box that was still shown for an ignored class is no way to overrule the command.
    int since = yes.verb() == Verb.TICK ? -1 : yes.time();
    int ignored = last(Verb.IGNORE, name, runStart);
    return ignored > since && ignored > last(Verb.SUGGEST, name, history.size());
  }

  /** Whether a no was given before that time and no {@code suggest} had lifted it. */
  private boolean stands(Verb no, String name, int time) {
    return last(no, name, time) > last(Verb.SUGGEST, name, time);
  }

  private int last(Verb verb, String name, int before) {
    int last = -1;
    for (Decision decision : decisions) {
      if (decision.verb() == verb && decision.name().equals(name) && decision.time() < before) {
        last = decision.time();
      }
    }
    return last;
  }

  private void assertEveryRequestWasMet() {
    List<String> replies =
        pull.comments.stream()
            .map(comment -> comment.body)
            .filter(body -> body.startsWith("<!-- crc-bot:v1 reply"))
            .toList();
    for (Pull.Comment command : commands) {
      if (command.reactions.isEmpty()) {
        assertThat(replies).as(command.body).anyMatch(reply -> reply.contains("to=" + command.id));
      }
    }
    for (Decision yes : decisions) {
      boolean counts =
          yes.verb() == Verb.APPLY_NAMED
              || (yes.verb() == Verb.TICK && yes.time() >= ticksCountFrom);
      if (counts && !isCommented(yes.name())) {
        assertThat(replies)
            .as("an answer to %s", yes)
            .anyMatch(
                reply ->
                    reply.contains("`" + yes.name() + "`")
                        || reply.matches("(?s).*(committed nothing|could not finish).*"));
      }
    }
    assertThat(replies).doesNotHaveDuplicates();
  }

  private void assertThePageIsRight() {
    assertThat(pull.summaries()).as("summaries").hasSizeLessThanOrEqualTo(1);
    assertThat(pull.summaries()).as("ticks left").noneMatch(each -> each.body.contains("- [x]"));
    for (String name : ALL) {
      boolean settled =
          isCommented(name)
              || stands(Verb.IGNORE, name, history.size())
              || stands(Verb.REJECT, name, history.size());
      int offers = Collections.frequency(pull.boxes(), name) + openThreads(name).size();
      int least = settled || eitherWay.contains(name) ? 0 : 1;
      assertThat(offers).as("offers for %s", name).isBetween(least, settled ? 0 : 1);
    }
  }

  private boolean isCommented(String name) {
    return pull.text(path(name)).startsWith("\"");
  }

  private List<Pull.LineComment> openThreads(String name) {
    return pull.threads.stream()
        .filter(each -> each.path.equals(path(name)) && !each.resolved)
        .toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
