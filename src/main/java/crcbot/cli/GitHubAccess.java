package crcbot.cli;

import crcbot.github.Job;
import crcbot.github.Outcome;
import crcbot.github.api.Client;
import crcbot.github.api.Server;
import crcbot.http.HttpTransport;
import crcbot.http.ProxySettings;
import crcbot.http.Retries;
import crcbot.pipeline.Analysis;
import crcbot.report.Plain;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks what the user gave for reaching a repository, and opens a job on it. */
final class GitHubAccess implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final int MAX_REPLY_MEGABYTES = 64;

  private final Terminal terminal;
  private final String repository;
  private final String token;
  private final Server server;
  private @Nullable Client client;

  GitHubAccess(Terminal terminal, String repository, String token) {
    if (!repository.matches("\\w[\\w.-]*/(?!\\.\\.?$)[\\w.-]+")) {
      throw new UsageException("the repository must be given as OWNER/NAME");
    } else if (!token.strip().matches("[!-~]+")) {
      throw new UsageException("the token holds characters that no token has");
    }
    this.terminal = terminal;
    this.repository = repository;
    this.token = token.strip();
    try {
      this.server =
          Server.of(terminal.variable("GITHUB_SERVER_URL"), terminal.variable("GITHUB_API_URL"));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** A folder of the repository without dots and slashes around it; empty for its root. */
  static String folder(String name, String path) {
    List<String> parts =
        Stream.of(path.strip().split("/")).filter(p -> !p.isEmpty() && !p.equals(".")).toList();
    if (parts.contains("..") || path.strip().startsWith("/")) {
      throw new UsageException(name + " must be a folder within the repository, such as src");
    }
    return String.join("/", parts);
  }

  /** A branch's short name; empty if none was given. */
  static String branch(String name, String given) {
    String branch = given.strip().replaceFirst("^refs/heads/", "");
    if (!branch.matches("[^\\s\\p{Cntrl}~^:?*\\[\\\\]*")
        || branch.contains("..")
        || branch.endsWith("/")) {
      throw new UsageException(name + " must be the name of a branch, such as develop");
    }
    return branch;
  }

  Job open(Job.Options options, boolean dryRun) throws IOException {
    Consumer<String> preview = dryRun ? text -> terminal.print(Plain.text(text)) : null;
    ProxySettings proxies = new ProxySettings(terminal::variable);
    HttpTransport transport = new HttpTransport(proxies, TIMEOUT, MAX_REPLY_MEGABYTES);
    client = new Client(server, token, transport, Retries.SLEEPING, terminal::note, preview);
    Job.Log log = new Job.Log(terminal::note, terminal::warn);
    return Job.open(client, repository, token, proxies, options, log);
  }

  @Override
  public void close() {
    if (client != null) {
      client.close();
    }
  }

  static int fail(Outcome.Failure failure, Terminal terminal) {
    terminal.note("error: " + failure.message());
    return ExitCode.OUTSIDE_FAILURE;
  }

  /** The gate applies only where a tree was read. */
  static int coverageGate(Outcome outcome, Terminal terminal) {
    Analysis analysis = outcome.analysis();
    return analysis == null
        ? ExitCode.DONE
        : CoverageGate.exitCode(analysis.coverage(), analysis.settings(), terminal);
  }
}
