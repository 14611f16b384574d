package crcbot.github;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Progress;
import crcbot.github.action.Event;
import crcbot.github.api.Client;
import crcbot.github.api.Server;
import crcbot.github.standin.Git;
import crcbot.github.standin.Hub;
import crcbot.github.standin.Pull;
import crcbot.github.standin.StandIn;
import crcbot.github.standin.Token;
import crcbot.github.standin.Trigger;
import crcbot.http.HttpTransport;
import crcbot.http.ProxySettings;
import crcbot.http.Retries;
import crcbot.writer.Author;
import crcbot.writer.CardWriter;
import crcbot.writer.WrittenCard;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A fresh repository on the stand-in, and a bot that runs in this process. Its writer is like a
 * model: it never says the same twice.
 */
public abstract class GitHubCase {
  protected static StandIn github;

  @TempDir protected Path folder;
  protected Hub hub;
  protected Git git;

  protected Token token = Token.WORKFLOW;
  protected String serverUrl;
  protected String subfolder = "";
  protected String base = "";
  protected Integer limit;
  protected boolean dryRun;
  protected CardWriter.Factory writers = (codebase, settings) -> this::write;
  protected Duration timeout = Duration.ofSeconds(30);

  /** The classes that the writer was called for, in the last run. */
  protected final List<String> written = new CopyOnWriteArrayList<>();

  protected final List<String> log = new CopyOnWriteArrayList<>();
  protected final List<Duration> waits = new CopyOnWriteArrayList<>();
  protected List<StandIn.Exchange> requests = List.of();
  private final Map<String, Integer> drafts = new ConcurrentHashMap<>();

  @BeforeAll
  static void startServer() {
    github = new StandIn();
  }

  @AfterAll
  static void stopServer() {
    github.close();
  }

  @BeforeEach
  protected void createRepository() {
    hub = github.reset(folder);
    git = hub.git;
    serverUrl = github.url();
    git.commit("main", Map.of("README.md", "A shop.\n"));
  }

  /** What the writer says of a class the nth time that it is asked. */
  protected static String draft(String name, int nth) {
    return "I stand for `" + name + "` in draft " + nth + " of these tests.";
  }

  protected WrittenCard write(ClassInfo subject, String personsText) {
    written.add(subject.name());
    String opening = draft(subject.name(), drafts.merge(subject.name(), 1, Integer::sum));
    return new WrittenCard(
        new Card(opening, List.of(), List.of(), List.of(), "", List.of(), List.of()), Author.MODEL);
  }

  protected Outcome run(Trigger trigger) throws IOException {
    written.clear();
    github.drain();
    try {
      return handle(trigger);
    } finally {
      requests = github.drain();
    }
  }

  /** A run that keeps no record of its requests, so that several can be under way. */
  protected Outcome handle(Trigger trigger) throws IOException {
    ProxySettings noProxy = new ProxySettings(variable -> Optional.empty());
    Client client =
        new Client(
            Server.of(Optional.of(serverUrl), Optional.of(github.apiUrl())),
            token.secret(),
            new HttpTransport(noProxy, timeout, 64),
            new Retries(waits::add),
            log::add,
            dryRun ? log::add : null);
    Job.Options options =
        new Job.Options(
            subfolder,
            base,
            settings -> settings.overriddenBy(null, null, limit, null),
            writers,
            Progress.NONE);
    Job.Log sink = new Job.Log(log::add, log::add);
    try (client) {
      return Event.of(trigger.name(), trigger.json())
          .handle(() -> Job.open(client, Hub.NAME, token.secret(), noProxy, options, sink));
    }
  }

  protected Outcome review(Pull pull) throws IOException {
    return run(Trigger.push(pull));
  }

  protected Outcome say(Pull pull, String command) throws IOException {
    return run(Trigger.comment(pull, "maintainer", command));
  }

  protected Outcome tick(Pull pull, String... names) throws IOException {
    return run(Trigger.tick(pull, "maintainer", List.of(names)));
  }

  /** Sweeps, which must leave main alone and one pull request open. */
  protected Pull sweep() throws IOException {
    String main = git.tip("main");
    run(Trigger.SCHEDULE);
    assertThat(git.tip("main")).isEqualTo(main);
    assertThat(hub.openPulls()).hasSize(1);
    return hub.openPulls().get(0);
  }

  /** A pull request that adds or changes these files. */
  protected Pull propose(Map<String, String> files) {
    return hub.propose(files, false);
  }

  /** A pull request that changes uncommented classes far from line 1. */
  protected Pull touching(String... names) {
    git.commit("main", Sources.classes(names));
    return propose(grown(names));
  }

  protected Map<String, String> grown(String... names) {
    Map<String, String> files = new HashMap<>();
    for (String name : names) {
      files.put(Sources.path(name), Sources.grown(name, git.text("main", Sources.path(name))));
    }
    return files;
  }

  /** The writes of the last run, such as "POST /pulls/1/reviews". */
  protected List<String> writes() {
    return requests.stream().filter(StandIn.Exchange::isWrite).map(Object::toString).toList();
  }

  protected void assertRerunIsSilent(Trigger trigger) throws IOException {
    String refs = git.run("for-each-ref", "refs/heads");
    run(trigger);
    assertThat(writes()).as("writes of a rerun").isEmpty();
    assertThat(written).as("classes sent to the writer again").isEmpty();
    assertThat(git.run("for-each-ref", "refs/heads")).isEqualTo(refs);
  }

  protected static String lastComment(Pull pull) {
    return pull.comments.get(pull.comments.size() - 1).body;
  }

  /** A request whose effect is stored, while its reply is a 502. */
  protected static void loseReplyTo(String request) {
    github.once(
        request,
        answer -> {
          answer.get();
          return StandIn.error(502, "Bad Gateway");
        });
  }

  /** Does something just before a request is answered. */
  protected static void before(String request, Runnable deed) {
    github.once(
        request,
        answer -> {
          deed.run();
          return answer.get();
        });
  }
}
