package crcbot.github;

import crcbot.codebase.Progress;
import crcbot.github.api.Branches;
import crcbot.github.api.Client;
import crcbot.github.api.GitHubRepository;
import crcbot.http.ProxySettings;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.settings.Settings;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import crcbot.source.GitTree;
import crcbot.writer.CardWriter;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** What a review or a sweep works with. */
public record Job(
    Client client, GitHubRepository repository, GitRemote git, Options options, Log log) {

  /**
   * What the user chose.
   *
   * @param folder the part of the repository to read, such as "src"; empty for all of it
   * @param base the branch that a new sweep goes to; empty for the default branch
   * @param inputs lays flags or inputs over the settings file
   */
  public record Options(
      String folder,
      String base,
      UnaryOperator<Settings> inputs,
      CardWriter.Factory writers,
      Progress progress) {}

  /** Hears of the run, from any thread. Messages may hold a repository's text. */
  public record Log(Consumer<String> notes, Consumer<String> warnings) {
    public void note(String message) {
      notes.accept(message);
    }

    public void warn(String message) {
      warnings.accept(message);
    }
  }

  public static Job open(
      Client client, String name, String token, ProxySettings proxies, Options options, Log log)
      throws IOException {
    GitHubRepository repository = GitHubRepository.open(client, name);
    GitRemote git = new GitRemote(client.server().git(repository.name()), token, proxies);
    return new Job(client, repository, git, options, log);
  }

  public Branches branches() {
    return repository.branches(git);
  }

  /** The settings of a commit that maintainers control, under the user's inputs. */
  public Settings settings(GitCommit trusted) throws IOException {
    return options.inputs().apply(Settings.load(trusted.unlisted()));
  }

  /** The files to work on. A folder that is not there is most likely a slip, so it is said. */
  public GitTree tree(GitCommit commit) throws IOException {
    if (!commit.hasFolder(options.folder())) {
      log.warn("The repository has no folder " + options.folder() + "; check the path input.");
    }
    return commit.tree(options.folder());
  }

  public Suggester suggester(Analysis analysis) {
    return new Suggester(analysis, options.writers(), log::note);
  }
}
