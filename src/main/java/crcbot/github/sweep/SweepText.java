package crcbot.github.sweep;

import crcbot.github.Marker;
import crcbot.github.Wording;
import crcbot.github.sweep.Proposal.Flag;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.triage.Coverage;
import crcbot.triage.Finding;
import crcbot.triage.Status;
import crcbot.triage.Triage;
import crcbot.writer.Author;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The description of a sweep, and the comments that we leave on one. */
final class SweepText {
  /** The shares of a description for the rows and markers of comments, and of repairs. */
  static final int COMMENT_CHARACTERS = 50_000;

  static final int REPAIR_CHARACTERS = 6_000;

  private static final Marker SWEEP = Marker.of("sweep");
  private static final String REPLACED = SWEEP.flagged("replaced", true).line().strip();
  private static final String CHOICES =
      """
      - **Merge** to accept them, then load the changes into your image.
      - **Edit** a comment on this branch, or revert its file. I keep your commits.
      - **Close** to decline. I will leave these classes alone until they change substantially.

      """;

  private SweepText() {}

  static boolean isSweep(String description) {
    return Marker.opens(description, SWEEP.kind());
  }

  /** Whether we closed the sweep only to open it again, which declines nothing. */
  static boolean isReplaced(String description) {
    return description.startsWith(REPLACED);
  }

  static String asReplaced(String description) {
    return description.replaceFirst(".*", REPLACED);
  }

  /** It holds no number, so that it stays true when the sweep is brought up to date. */
  static String title(SweepPlan plan) {
    return plan.comments().isEmpty() ? "Repair names in class comments" : "Add class comments";
  }

  static String description(SweepPlan plan, Analysis analysis) {
    StringBuilder text = new StringBuilder(SWEEP.line());
    if (!plan.comments().isEmpty()) {
      text.append("This adds a comment to ")
          .append(Figures.count(plan.comments().size(), "class"))
          .append(". Comment coverage goes from ")
          .append(Figures.coverage(analysis.coverage()))
          .append(" to **")
          .append(Figures.coverage(coverageAfter(plan.comments(), analysis)))
          .append("**.\n\n| Class | Score | Why | Written by |\n|---|--:|---|---|\n");
      plan.comments().forEach(entry -> text.append(row(entry)));
      text.append('\n').append(drafts(plan)).append(plan.modelFailures());
    }
    text.append(repairs(plan));
    // Notes are shown, and stored for the next update, as far as there is room.
    int room = Wording.BODY_LIMIT - text.length() - CHOICES.length() - dropped(plan).length();
    for (SweepEntry entry : plan.entries()) {
      room -= marker(entry.proposal()).length();
    }
    StringBuilder markers = new StringBuilder();
    for (SweepEntry entry : plan.entries()) {
      Proposal proposal = entry.proposal();
      String notes =
          proposal.is(Flag.REPAIR) ? "" : Wording.notes(proposal.name(), proposal.details());
      int more = notes.length() + proposal.marker(true).length() - marker(proposal).length();
      if (more <= room) {
        room -= more;
        text.append(notes);
        markers.append(proposal.marker(true));
      } else {
        markers.append(marker(proposal));
      }
    }
    return withinLimit(text + CHOICES + markers + dropped(plan));
  }

  /** It lists no class, so closing it declines none but those that a person took out. */
  static String nothingLeft(SweepPlan plan) {
    return withinLimit(
        SWEEP.line()
            + "Closed, because no class of this sweep needs a change any more.\n\n"
            + dropped(plan));
  }

  private static String dropped(SweepPlan plan) {
    return plan.dropped().stream().map(SweepText::marker).collect(Collectors.joining());
  }

  private static String marker(Proposal proposal) {
    return proposal.marker(proposal.is(Flag.REPAIR));
  }

  private static String withinLimit(String lines) {
    return lines.substring(0, lines.lastIndexOf('\n', Wording.BODY_LIMIT)).strip();
  }

  private static String drafts(SweepPlan plan) {
    List<String> names = new ArrayList<>();
    for (SweepEntry entry : plan.comments()) {
      if (entry.proposal().is(Flag.DRAFT)) {
        names.add(entry.finding().name());
      }
    }
    return Wording.drafts(names);
  }

  private static String repairs(SweepPlan plan) {
    if (plan.repairs().isEmpty()) {
      return "";
    }
    StringBuilder text =
        new StringBuilder("This repairs ")
            .append(Figures.count(plan.repairs().size(), "existing comment"))
            .append(", in which only names that do not exist are replaced.\n\n")
            .append("| Class | Dead name → replacement |\n|---|---|\n");
    plan.repairs().forEach(entry -> text.append(row(entry)));
    return text + "\n";
  }

  /** For the step summary. */
  static String report(SweepPlan plan, String url) {
    StringBuilder text =
        new StringBuilder(url.isEmpty() ? "" : "[Open the sweep](" + url + ")\n\n");
    for (SweepEntry entry : plan.comments()) {
      text.append("- ").append(Wording.headline(entry.finding())).append('\n');
    }
    return text + "\n" + drafts(plan) + repairs(plan);
  }

  static String conflict(Set<String> paths) {
    return Marker.of("conflict").line()
        + "Changes made on this branch conflict with the base branch in "
        + Wording.names(paths)
        + ". I will leave the branch as it is until that is resolved.";
  }

  /** {@code kept} is the branch that has people's commits; empty if there are none. */
  static String replacement(String base, String kept, Set<String> conflicts) {
    return Marker.of("rebuilt").line()
        + "This branch has commits that are not part of the sweep and are not on "
        + Wording.name(base)
        + ", so merging it would bring in unrelated code. I am replacing it with a new pull"
        + " request that has only the sweep's changes. That declines nothing."
        + (kept.isEmpty() ? "" : " Your commits are kept on " + Wording.name(kept) + ".")
        + (conflicts.isEmpty()
            ? ""
            : " Your changes to " + Wording.names(conflicts) + " conflict, and stay there.");
  }

  /** Whether two descriptions propose the same. Figures alone are no reason to edit one. */
  static boolean proposeTheSame(String one, String other) {
    return isReplaced(one) == isReplaced(other) && gist(one).equals(gist(other));
  }

  private static Set<List<Object>> gist(String description) {
    Set<List<Object>> gist = new HashSet<>();
    Proposal.in(description)
        .forEach(each -> gist.add(List.of(each.name(), each.text(), each.flags())));
    return gist;
  }

  /** The most that a class can take of a description, whichever writer it gets. */
  static int size(Finding finding) {
    return size(finding, List.of(), Set.of(Flag.DRAFT));
  }

  /** What a repair of these pairs of names takes. */
  static int size(Finding finding, List<String> pairs) {
    return size(finding, pairs, Set.of(Flag.REPAIR));
  }

  private static int size(Finding finding, List<String> details, Set<Flag> flags) {
    Proposal proposal = Proposal.of(finding, "", Author.STATIC, details, flags);
    return row(new SweepEntry(finding, "", proposal)).length() + marker(proposal).length();
  }

  private static String row(SweepEntry entry) {
    Finding finding = entry.finding();
    Proposal proposal = entry.proposal();
    String name =
        cell(finding.name())
            + (proposal.path().isEmpty() ? "" : " in " + cell(finding.subject().packageName()));
    if (proposal.is(Flag.REPAIR)) {
      StringJoiner pairs = new StringJoiner(", ");
      for (String pair : proposal.details()) {
        pairs.add(
            Stream.of(pair.split(" ")).map(SweepText::cell).collect(Collectors.joining(" → ")));
      }
      return "| " + name + " | " + pairs + " |\n";
    }
    return "| "
        + String.join(
            " | ",
            name,
            Figures.score(finding.score()),
            Wording.phrase(finding.reason()),
            Wording.writer(proposal.author()) + (proposal.is(Flag.DRAFT) ? " (draft)" : ""))
        + " |\n";
  }

  private static String cell(String name) {
    return Wording.name(name).replace("|", "\\|");
  }

  private static Coverage coverageAfter(List<SweepEntry> entries, Analysis analysis) {
    Triage triage = new Triage(analysis.codebase(), analysis.settings());
    int gained = 0;
    for (SweepEntry entry : entries) {
      Finding finding = entry.finding();
      Status after = triage.status(finding.subject(), finding.priority(), entry.comment());
      if (finding.eligible() && finding.needsAttention() && after == Status.DOCUMENTED) {
        gained++;
      }
    }
    Coverage before = analysis.coverage();
    return new Coverage(before.documented() + gained, before.eligible())
        .withUnread(before.unread());
  }
}
