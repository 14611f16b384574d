package crcbot.github.sweep;

import crcbot.github.Marker;
import crcbot.github.Wording;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.triage.Coverage;
import crcbot.triage.Finding;
import crcbot.triage.Status;
import crcbot.triage.Triage;
import crcbot.writer.Author;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The description of a sweep. */
final class SweepText {
  /** It holds no number, so that it stays true when the sweep is brought up to date. */
  static final String TITLE = "Add class comments";

  /** The share of a body for the rows and markers of classes. */
  static final int ITEM_CHARACTERS = 56_000;

  private static final String KIND = "sweep";

  private SweepText() {}

  static boolean isOne(String description) {
    return Marker.opens(description, KIND);
  }

  static String of(Contents contents, Analysis analysis) {
    List<Item> items = contents.items();
    StringBuilder text =
        new StringBuilder(Marker.of(KIND).line())
            .append("This adds a comment to ")
            .append(Figures.count(items.size(), "class"))
            .append(". Comment coverage goes from ")
            .append(Figures.coverage(analysis.coverage()))
            .append(" to **")
            .append(Figures.coverage(coverageAfter(items, analysis)))
            .append("**.\n\n| Class | Score | Why | Written by |\n|---|--:|---|---|\n");
    items.forEach(item -> text.append(row(item)));
    text.append(
        """

        - **Merge** to accept them, then load the changes into your image.
        - **Edit** a comment on this branch, or revert its file. I keep your commits.
        - **Close** to decline. I will leave these classes alone until they change substantially.

        """);
    items.forEach(item -> text.append(item.proposal().marker()));
    return withDropped(text, contents);
  }

  /** It lists no class, so closing it declines none but those that a person took out. */
  static String nothingLeft(Contents contents) {
    return withDropped(
        new StringBuilder(Marker.of(KIND).line())
            .append("Closed, because no class of this sweep needs its comment any more.\n\n"),
        contents);
  }

  private static String withDropped(StringBuilder text, Contents contents) {
    for (Proposal proposal : contents.dropped()) {
      if (text.length() + proposal.marker().length() <= Wording.BODY_LIMIT) {
        text.append(proposal.marker());
      }
    }
    return text.toString().strip();
  }

  /** For the step summary. */
  static String report(List<Item> items, String url) {
    StringBuilder text =
        new StringBuilder(url.isEmpty() ? "" : "[Open the sweep](" + url + ")\n\n");
    items.forEach(item -> text.append("- ").append(Wording.headline(item.finding())).append('\n'));
    return text.append('\n').toString();
  }

  static String conflict(Set<String> paths) {
    return Marker.of("conflict").line()
        + "Changes made on this branch conflict with the default branch in "
        + Wording.names(paths)
        + ". I will leave the branch as it is until that is resolved.";
  }

  /** Whether two descriptions propose the same. Figures alone are no reason to edit one. */
  static boolean proposeTheSame(String one, String other) {
    return gist(one).equals(gist(other));
  }

  private static Set<List<Object>> gist(String description) {
    return Proposal.in(description).stream()
        .map(each -> List.<Object>of(each.name(), each.text(), each.dropped()))
        .collect(Collectors.toSet());
  }

  /** The most that a class can take of a description, whichever writer it gets. */
  static int size(Finding finding) {
    Item item = new Item(finding, "", Proposal.of(finding, "", Author.MODEL));
    return row(item).length() + item.proposal().marker().length();
  }

  private static String row(Item item) {
    Finding finding = item.finding();
    return "| "
        + String.join(
            " | ",
            Wording.name(finding.name()).replace("|", "\\|"),
            Figures.score(finding.score()),
            Wording.phrase(finding.reason()),
            Wording.writer(item.author()))
        + " |\n";
  }

  private static Coverage coverageAfter(List<Item> items, Analysis analysis) {
    Triage triage = new Triage(analysis.codebase(), analysis.settings());
    int gained = 0;
    for (Item item : items) {
      Finding finding = item.finding();
      Status after = triage.status(finding.subject(), finding.priority(), item.comment());
      if (finding.eligible() && finding.needsAttention() && after == Status.DOCUMENTED) {
        gained++;
      }
    }
    Coverage before = analysis.coverage();
    return new Coverage(before.documented() + gained, before.eligible());
  }
}
