package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Marker;
import crcbot.github.Wording;
import crcbot.github.api.Conversation;
import crcbot.github.api.PullRequest;
import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;

/** The one comment that holds whatever cannot be a suggestion block. */
final class SummaryText {
  /** The offers' share of a body; the rest is for dead names and the closing lines. */
  static final int OFFER_CHARACTERS = 48_000;

  private static final int NAME_CHARACTERS = 7_500;

  /** As many as a summary can hold boxes. */
  private static final int SETTLED_TICKS = 200;

  private final Links links;
  private final String folder;
  private final boolean fromFork;
  private final boolean pushRefused;
  private final Set<String> settledTicks;

  /** Any value will do that no other write has. */
  private final String revision = UUID.randomUUID().toString().substring(0, 8);

  SummaryText(Job job, PullRequest pull, boolean pushRefused, Set<String> settledTicks) {
    this.links = Links.of(job, pull);
    this.folder = job.options().folder();
    this.fromFork = pull.isFromFork();
    this.pushRefused = pushRefused;
    this.settledTicks = settledTicks;
  }

  static String unticked(String body) {
    return body.replaceAll("(?m)^(<!-- crc-bot:.* -->\\R- )\\[[xX]]", "$1[ ]");
  }

  boolean canCommit() {
    return !fromFork && !pushRefused;
  }

  String offer(PlannedOffer planned) {
    OfferText text = canCommit() ? OfferText.toTick(planned) : OfferText.toPaste(planned, links);
    return planned.offer().marker(text.block()) + text.markdown();
  }

  /** The body to write; empty if the page has it already, or has no summary and needs none. */
  Optional<String> update(Plan plan, Page page) {
    String content = content(plan);
    List<Summary> summaries = page.summaries();
    Set<String> settled = new LinkedHashSet<>();
    summaries.forEach(summary -> settled.addAll(summary.settled()));
    settled.addAll(settledTicks);
    if (summaries.isEmpty()) {
      boolean needed = !content.isEmpty() || !plan.ignored().isEmpty();
      return needed ? Optional.of(body(plan, content, settled, "1")) : Optional.empty();
    }
    String same = body(plan, content, settled, summaries.get(0).revision());
    return Conversation.isSame(page.summaryText(), same)
        ? Optional.empty()
        : Optional.of(body(plan, content, settled, revision));
  }

  private String body(Plan plan, String content, Set<String> settled, String revision) {
    List<String> ticks = List.copyOf(settled);
    ticks = ticks.subList(Math.max(0, ticks.size() - SETTLED_TICKS), ticks.size());
    Marker marker =
        Marker.of(Summary.KIND)
            .with(Summary.FOLDER, folder)
            .with(Summary.REVISION, revision)
            .flagged(Summary.PUSH_REFUSED, pushRefused)
            .withUnlessEmpty(Summary.SETTLED, String.join(" ", ticks));
    StringBuilder body =
        new StringBuilder(marker.line())
            .append("### Class comments\n\n")
            .append(folder.isEmpty() ? "" : "For the classes in " + Wording.name(folder) + ".\n\n")
            .append(content.isEmpty() ? "Nothing is left to do here.\n\n" : content)
            .append(footer(plan));
    for (Map.Entry<String, Long> ignored : plan.ignored().entrySet()) {
      Marker entry = Marker.of(Summary.IGNORED).with("class", ignored.getKey());
      String line = entry.with("command", ignored.getValue().toString()).line();
      if (body.length() + line.length() <= Wording.BODY_LIMIT) {
        body.append(line);
      }
    }
    return body.toString().strip();
  }

  private String content(Plan plan) {
    StringBuilder offers = new StringBuilder();
    Set<String> fallbacks = new LinkedHashSet<>();
    String cause = "";
    for (PlannedOffer planned : plan.offers()) {
      offers.append(planned.anchor() == null ? offer(planned) : "");
      String fallback = planned.offer().provenance().fallback();
      if (!fallback.isEmpty()) {
        fallbacks.add(planned.finding().name());
        cause = cause.isEmpty() ? fallback : cause;
      }
    }
    List<String> waiting = plan.waiting().stream().map(Finding::name).distinct().toList();
    String failure = Wording.fallbacks(fallbacks, cause).strip();
    return (failure.isEmpty() ? "" : failure + " `/crc review` asks it again.\n\n")
        + (offers.isEmpty() ? "" : instructions(plan) + "\n\n" + offers)
        + deadNames(plan.deadNames(), links, NAME_CHARACTERS)
        + (waiting.isEmpty()
            ? ""
            : "Also without a good comment: "
                + Wording.names(waiting)
                + ". Reply `/crc suggest ClassName` for any of them.\n\n");
  }

  private String instructions(Plan plan) {
    if (fromFork) {
      return "I cannot push to a fork, so these comments are ready to paste.";
    } else if (pushRefused) {
      return "My push to this branch was refused, so these comments are ready to paste."
          + " Once I may push, `/crc review` brings the checkboxes back.";
    }
    return "**Tick a box** to commit its comment to this branch, or reply `/crc apply` for all."
        + (plan.offers().stream().anyMatch(PlannedOffer::ticked)
            ? " GitHub did not tell me who ticked the boxes below; if no commit follows,"
                + " untick them and tick them again."
            : "");
  }

  /** The list of dead names, within a size. */
  static String deadNames(List<Problem> problems, Links links, int characters) {
    if (problems.isEmpty()) {
      return "";
    }
    StringBuilder text =
        new StringBuilder("These class comments name things that do not exist:\n\n");
    int shown = 0;
    while (shown < problems.size()
        && text.length() + links.item(problems.get(shown)).length() <= characters) {
      text.append(links.item(problems.get(shown++)));
    }
    if (shown < problems.size()) {
      int more = problems.size() - shown;
      text.append("- And " + more + " more; `crc-bot check --base` lists them all.\n");
    }
    return text.append('\n').toString();
  }

  private static String footer(Plan plan) {
    StringJoiner line = new StringJoiner(" ", "<sub>", "</sub>\n\n").setEmptyValue("");
    boolean hasOffers = plan.offers().stream().anyMatch(planned -> planned.anchor() == null);
    if (hasOffers) {
      line.add("Pull the commit into your image afterwards.");
    }
    if (hasOffers || !plan.deadNames().isEmpty()) {
      line.add("`/crc ignore ClassName` drops a class from this pull request.");
    }
    if (!plan.ignored().isEmpty()) {
      line.add("Ignored: " + Wording.names(plan.ignored().keySet()) + ".");
    }
    return line.toString();
  }
}
