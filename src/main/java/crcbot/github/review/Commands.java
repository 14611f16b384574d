package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Marker;
import crcbot.github.Outcome;
import crcbot.github.Wording;
import crcbot.github.api.ApiException;
import crcbot.github.api.PullRequest;
import crcbot.github.sweep.SweepBranch;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.report.Markdown;
import crcbot.report.Plain;
import crcbot.settings.SettingsException;
import crcbot.settings.Spelling;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Answers a {@code /crc} comment or a ticked box, and then brings the review up to date. */
public final class Commands {
  private static final String HELP =
      "I know `/crc apply [ClassName…]`, `/crc suggest ClassName`, `/crc ignore ClassName`"
          + " and `/crc review`.";

  private final Job job;
  private final CommentEvent event;
  private final Request request;
  private final PullRequest pull;
  private final List<String> remarks = new ArrayList<>();

  private Commands(Job job, CommentEvent event, Request request, PullRequest pull) {
    this.job = job;
    this.event = event;
    this.request = request;
    this.pull = pull;
  }

  public static Outcome run(Job job, CommentEvent event) throws IOException {
    Optional<Request> request = event.request();
    if (request.isEmpty()
        || (event.isTick() && !job.repository().authorship().isUs(event.comment().author()))) {
      return Outcome.skipped("The comment asks nothing of crc-bot.");
    }
    PullRequest pull = job.repository().pullRequest(event.pullRequest());
    return new Commands(job, event, request.get(), pull).run();
  }

  private Outcome run() throws IOException {
    if (!job.repository().canWrite(event.sender())) {
      return refuse("Only someone with write permission can do that.");
    } else if (request.isMalformed()) {
      return refuse(HELP);
    } else if (!pull.isOpen()) {
      return refuse("This pull request is closed.");
    } else if (SweepBranch.isSourceOf(pull)) {
      return refuse("This is my own sweep: merge it, edit its files or close it.");
    }
    Outcome outcome;
    try {
      outcome = obey();
    } catch (IOException | SettingsException e) {
      tellOf(e);
      throw e;
    }
    answer();
    return outcome;
  }

  /** The run of a comment shows nowhere on the pull request, so its failure would go unseen. */
  private void tellOf(Exception failure) {
    remarks.add("I could not finish that.\n\n" + quoted(String.valueOf(failure.getMessage())));
    try {
      answer();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  private static String quoted(String message) {
    return Markdown.block("", Plain.line(message));
  }

  private Outcome obey() throws IOException {
    Snapshot snapshot = Snapshot.fetch(job, pull, pull.headCommit());
    History history = History.read(pull, job.repository().authorship());
    Boolean pushRefused = request.reviews() ? Boolean.FALSE : null;
    String refusal = "";
    if (request.commits() && pull.isFromFork()) {
      remarks.add("I cannot push to a fork. Commit my suggestions in the diff, or paste them.");
    } else if (request.commits()) {
      Acceptance.Result result =
          new Acceptance(job, pull, history, request).commit(snapshot, event.sender());
      snapshot = result.snapshot();
      refusal = result.refusal();
      remarks.addAll(result.remarks());
      if (!refusal.isEmpty()) {
        remarks.add("I committed nothing.\n\n" + quoted(refusal));
        pushRefused = true;
      } else if (result.committed() > 0) {
        job.log().note("Committed " + Figures.count(result.committed(), "class comment") + ".");
        pushRefused = false;
      }
    }
    Wishes wishes =
        new Wishes(
            known(request.suggest(), snapshot.analysis()),
            known(request.ignore(), snapshot.analysis()),
            request.ticked().stream().map(Offer::name).collect(Collectors.toSet()),
            pushRefused);
    Review.Result review = new Review(job, pull).run(snapshot, history, wishes);
    List<String> empty = wishes.suggest().stream().filter(n -> !review.plan().offers(n)).toList();
    if (!empty.isEmpty()) {
      remarks.add("I have nothing to offer for " + Wording.names(empty) + ".");
    }
    return refusal.isEmpty() ? review.outcome() : review.outcome().failing(refusal);
  }

  private Set<String> known(Set<String> names, Analysis analysis) {
    List<String> classes = analysis.findings().stream().map(Finding::name).toList();
    Set<String> known = new TreeSet<>(names);
    known.retainAll(new HashSet<>(classes));
    List<String> unknown = names.stream().filter(name -> !known.contains(name)).toList();
    if (!unknown.isEmpty()) {
      remarks.add(
          "There is no class "
              + Wording.names(unknown)
              + Spelling.nearest(unknown.get(0), classes)
                  .map(nearest -> "; did you mean " + Wording.name(nearest) + "?")
                  .orElse("."));
    }
    return known;
  }

  private Outcome refuse(String why) throws IOException {
    if (event.isTick()) {
      // Else the next tick by a maintainer would take these along.
      pull.conversation().edit(event.comment().id(), SummaryText.unticked(event.comment().body()));
    }
    remarks.add(why);
    answer();
    return Outcome.skipped(why);
  }

  /** A tick that worked needs no answer: its entry goes and the commit appears. */
  private void answer() throws IOException {
    if (!remarks.isEmpty()) {
      reply(String.join("\n\n", remarks));
    } else if (!event.isTick()) {
      acknowledge();
    }
  }

  private void acknowledge() throws IOException {
    try {
      pull.conversation().thumbsUp(event.comment().id());
    } catch (ApiException noReaction) {
      reply("Done.");
    }
  }

  private void reply(String text) throws IOException {
    String marker = Marker.of("reply").with("to", Long.toString(event.comment().id())).line();
    pull.conversation().postOnce(marker + text);
  }
}
