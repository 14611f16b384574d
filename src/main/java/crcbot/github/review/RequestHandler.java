package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Wording;
import crcbot.github.api.ApiException;
import crcbot.github.api.PullRequest;
import crcbot.pipeline.Suggestion;
import crcbot.report.Figures;
import crcbot.report.Fingerprint;
import crcbot.settings.Spelling;
import crcbot.source.CommitDraft;
import crcbot.source.GitCommit;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Carries out the pending ticks and commands of one run, and remembers which it has handled. */
final class RequestHandler {
  private static final int COMMIT_ATTEMPTS = 3;

  private final Job job;
  private final PullRequest pull;
  private final Replies replies;

  /** The remarks on each command that has been carried out. */
  private final Map<Long, List<String>> remarks = new HashMap<>();

  private final Set<Long> answered = new HashSet<>();
  private final Set<String> settledTicks = new LinkedHashSet<>();
  private int attempts;
  private boolean committed;
  private @Nullable ApiException refusal;

  RequestHandler(Job job, PullRequest pull) {
    this.job = job;
    this.pull = pull;
    this.replies = new Replies(pull);
  }

  /** The decisions without the requests that this run is done with. */
  Decisions stillOpen(Decisions all) {
    return new Decisions(
        all.commands(),
        all.ignored(),
        all.pending().stream().filter(command -> !answered.contains(command.id())).toList(),
        all.answered(),
        all.ticks().stream().filter(tick -> !settledTicks.contains(tick.id())).toList(),
        all.unauthorised());
  }

  /** What is to be committed or refused now; empty if no request waits for that. */
  Optional<Acceptance> plan(ReviewState state) throws IOException {
    List<SlashCommand> commands = unhandled(state);
    List<Tick> ticks = state.decisions().ticks();
    if (commands.isEmpty() && ticks.isEmpty()) {
      return Optional.empty();
    }
    Acceptance acceptance =
        pull.isFromFork()
            ? new Acceptance(state, List.of(), List.of(), Set.of())
            : new Acceptance(state, commands, ticks, elsewhere(state));
    boolean idle = commands.isEmpty() && acceptance.settled().isEmpty();
    return idle ? Optional.empty() : Optional.of(acceptance);
  }

  private List<SlashCommand> unhandled(ReviewState state) {
    return state.decisions().pending().stream()
        .filter(command -> command.commits() && !remarks.containsKey(command.id()))
        .toList();
  }

  /** Commits and answers, and gives the new head. If the branch has moved, it does neither. */
  Snapshot carryOut(Acceptance acceptance, ReviewState state) throws IOException {
    Snapshot snapshot = state.snapshot();
    String failure = null;
    if (!acceptance.suggestions().isEmpty()) {
      try {
        Optional<GitCommit> commit = commit(acceptance, snapshot.head());
        if (commit.isPresent()) {
          snapshot = snapshot.after(job, pull, commit.get());
        } else if (++attempts < COMMIT_ATTEMPTS) {
          return snapshot;
        } else {
          failure = "The branch kept moving, or is gone, so I committed nothing. Try again.";
        }
      } catch (ApiException e) {
        if (!e.is(ApiException.Kind.FORBIDDEN)) {
          throw e;
        }
        refusal = e;
        failure = "I committed nothing.\n\n" + Replies.quoted(String.valueOf(e.getMessage()));
      }
    }
    for (SlashCommand command : unhandled(state)) {
      List<String> said = remarks(acceptance, command.id(), failure);
      if (pull.isFromFork()) {
        said.add("I cannot push to a fork. Commit my suggestions in the diff, or paste them.");
      }
      remarks.put(command.id(), said);
      if (!command.needsWriter()) {
        // At once: a run that finds the offers gone must also find the command answered.
        answer(command, state);
      }
    }
    Map<Long, String> ticksBySummary = new TreeMap<>();
    for (Tick tick : acceptance.settled()) {
      ticksBySummary.merge(tick.summary(), tick.id(), String::concat);
      settledTicks.add(tick.id());
    }
    for (Map.Entry<Long, String> ticks : ticksBySummary.entrySet()) {
      // A tick that worked needs no answer: its offer goes and the commit appears.
      List<String> said = remarks(acceptance, ticks.getKey(), failure);
      if (!said.isEmpty()) {
        String fingerprint = Fingerprint.of(ticks.getValue());
        replies.post(Replies.to(ticks.getKey()).with("ticks", fingerprint), said);
      }
    }
    return snapshot;
  }

  private static List<String> remarks(
      Acceptance acceptance, long comment, @Nullable String failure) {
    List<String> said = acceptance.remarks(comment);
    if (failure != null && acceptance.served().contains(comment)) {
      said.add(failure);
    }
    return said;
  }

  /** One commit, never forced; empty if the branch has moved. */
  private Optional<GitCommit> commit(Acceptance acceptance, GitCommit head) throws IOException {
    CommitDraft draft = new CommitDraft(head);
    List<String> names = new ArrayList<>();
    for (Suggestion suggestion : acceptance.suggestions()) {
      draft.write(suggestion.finding().path(), suggestion.updatedBytes());
      String name = suggestion.finding().name();
      if (Wording.isPlainName(name)) {
        names.add(name);
      }
    }
    int count = acceptance.suggestions().size();
    StringBuilder message = new StringBuilder("Comment ");
    if (count == 1 && names.size() == 1) {
      message.append(names.get(0)).append("\n\n");
    } else {
      message.append(Figures.count(count, "class")).append("\n\n");
      names.forEach(name -> message.append("- ").append(name).append('\n'));
      message.append('\n');
    }
    message.append("Suggested by crc-bot and accepted by ");
    message.append(String.join(" and ", acceptance.people())).append(".\n\n");
    for (String person : acceptance.people()) {
      message.append(job.repository().coAuthor(person));
    }
    Optional<GitCommit> commit =
        job.branches().advance(pull.headBranch(), draft.commit(message.toString(), List.of(head)));
    if (commit.isPresent()) {
      job.log().note("Committed " + Figures.count(count, "class comment") + ".");
      committed = true;
      refusal = null;
    }
    return commit;
  }

  /** Answers the commands that waited for the plan to be shown. */
  void answerAll(ReviewState state, Plan plan) throws IOException {
    for (SlashCommand command : state.decisions().pending()) {
      List<String> empty = new ArrayList<>();
      for (String name : command.suggest()) {
        boolean known = !state.analysis().named(name).isEmpty();
        if (known && !plan.hasOfferFor(name) && !state.decisions().isIgnored(name)) {
          empty.add(name);
        }
      }
      List<String> said = remarks.computeIfAbsent(command.id(), key -> new ArrayList<>());
      if (!empty.isEmpty()) {
        said.add("I have nothing to offer for " + Wording.names(empty) + ".");
      }
      answer(command, state);
    }
  }

  private void answer(SlashCommand command, ReviewState state) throws IOException {
    List<String> said = new ArrayList<>(remarks.getOrDefault(command.id(), List.of()));
    List<String> classes = state.analysis().findings().stream().map(Finding::name).toList();
    TreeSet<String> unknown = new TreeSet<>(command.suggest());
    unknown.addAll(command.ignore());
    unknown.removeAll(new HashSet<>(classes));
    unknown.removeAll(elsewhere(state));
    if (!unknown.isEmpty()) {
      String folder = job.options().folder();
      Optional<String> nearest = Spelling.nearest(unknown.first(), classes);
      said.add(
          "There is no class "
              + Wording.names(unknown)
              + (folder.isEmpty() ? "" : " in " + Wording.name(folder))
              + (nearest.isPresent()
                  ? "; did you mean " + Wording.name(nearest.get()) + "?"
                  : "."));
    }
    replies.answer(command.id(), said, state.decisions().answered().contains(command.id()));
    answered.add(command.id());
  }

  /** The classes outside our folder, by their file names, if another job has posted here. */
  private Set<String> elsewhere(ReviewState state) throws IOException {
    Set<String> names = new HashSet<>();
    String folder = job.options().folder();
    if (state.page().shared() && !folder.isEmpty()) {
      for (String path : state.snapshot().head().tree("").paths()) {
        if (!path.startsWith(folder + "/")) {
          names.add(path.replaceAll(".*/|\\.(class|trait)\\.st$", ""));
        }
      }
    }
    return names;
  }

  Set<String> settledTicks() {
    return Collections.unmodifiableSet(settledTicks);
  }

  /** Why the server took no commit; null unless it refused one. */
  @Nullable ApiException refusal() {
    return refusal;
  }

  /** A refusal is believed until a commit succeeds or a person asks for a review. */
  boolean isPushRefused(ReviewState state) {
    return refusal != null
        || (state.page().wasPushRefused() && !committed && !state.decisions().asksForReview());
  }
}
