package crcbot.github.review;

import crcbot.github.Marker;
import crcbot.github.Wording;
import crcbot.tonel.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The one comment that holds whatever cannot be a suggestion block. */
final class SummaryText {
  static final String KIND = "summary";
  static final String IGNORED = "ignored";
  static final String PUSH_REFUSED = "refused";

  /** The entries' share of a body; the rest is for stale names and the closing lines. */
  static final int ENTRY_CHARACTERS = 48_000;

  private static final int STALE_CHARACTERS = 8_000;

  private final Links links;
  private final boolean fromFork;
  private final boolean pushRefused;

  SummaryText(Links links, boolean fromFork, boolean pushRefused) {
    this.links = links;
    this.fromFork = fromFork;
    this.pushRefused = pushRefused;
  }

  static boolean isNeeded(Plan plan) {
    return plan.entries().stream().anyMatch(entry -> entry.anchor() == null)
        || !plan.unmendable().isEmpty()
        || !plan.waiting().isEmpty()
        || !plan.ignored().isEmpty();
  }

  static String unticked(String body) {
    return body.replaceAll("(?m)^(<!-- crc-bot:.* -->\\R- )\\[[xX]]", "$1[ ]");
  }

  String entry(Entry entry) {
    EntryText text =
        fromFork || pushRefused ? EntryText.toPaste(entry, links) : EntryText.toTick(entry);
    return entry.offer().marker(text.block()) + text.markdown();
  }

  String of(Plan plan) {
    StringBuilder entries = new StringBuilder();
    List<String> waiting = new ArrayList<>();
    for (Entry entry : plan.entries()) {
      String text = entry.anchor() == null ? entry(entry) : "";
      if (entries.length() + text.length() <= ENTRY_CHARACTERS) {
        entries.append(text);
      } else {
        waiting.add(entry.finding().name());
      }
    }
    plan.waiting().forEach(finding -> waiting.add(finding.name()));
    String content =
        (entries.isEmpty() ? "" : instructions() + "\n\n" + entries)
            + stale(plan.unmendable(), links, STALE_CHARACTERS)
            + waiting(waiting);
    StringBuilder body =
        new StringBuilder(Marker.of(KIND).flagged(PUSH_REFUSED, pushRefused).line())
            .append("### Class comments\n\n")
            .append(content.isEmpty() ? "Nothing is left to do here.\n\n" : content)
            .append(footer(plan, !entries.isEmpty()));
    for (String name : plan.ignored()) {
      String marker = Marker.of(IGNORED).with("class", name).line();
      if (body.length() + marker.length() <= Wording.BODY_LIMIT) {
        body.append(marker);
      }
    }
    return body.toString().strip();
  }

  private String instructions() {
    if (fromFork) {
      return "I cannot push to a fork, so these comments are ready to paste.";
    }
    return pushRefused
        ? "My push to this branch was refused, so these comments are ready to paste."
            + " Once I may push, `/crc review` brings the boxes back."
        : "**Tick a box** to commit its comment to this branch, or reply `/crc apply` for all.";
  }

  /** The stale names that have no safe edit, within a size. */
  static String stale(List<Problem> problems, Links links, int characters) {
    if (problems.isEmpty()) {
      return "";
    }
    StringBuilder text =
        new StringBuilder("This change makes these comments untrue, and they need your words:\n\n");
    int shown = 0;
    while (shown < problems.size()
        && text.length() + links.item(problems.get(shown)).length() <= characters) {
      text.append(links.item(problems.get(shown++)));
    }
    if (shown < problems.size()) {
      text.append("- And ")
          .append(problems.size() - shown)
          .append(" more; `crc-bot scan --base` lists them all.\n");
    }
    return text.append('\n').toString();
  }

  private static String waiting(List<String> names) {
    return names.isEmpty()
        ? ""
        : "Also without a good comment: "
            + Wording.names(names)
            + ". Reply `/crc suggest ClassName` for any of them.\n\n";
  }

  private static String footer(Plan plan, boolean hasEntries) {
    StringJoiner line = new StringJoiner(" ", "<sub>", "</sub>\n\n").setEmptyValue("");
    if (hasEntries) {
      line.add("Pull the commit into your image afterwards.");
    }
    if (hasEntries || !plan.unmendable().isEmpty()) {
      line.add("`/crc ignore ClassName` drops a class from this pull request.");
    }
    if (!plan.ignored().isEmpty()) {
      line.add("Ignored: " + Wording.names(plan.ignored()) + ".");
    }
    return line.toString();
  }
}
