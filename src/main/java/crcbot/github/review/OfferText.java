package crcbot.github.review;

import crcbot.github.Wording;
import crcbot.pipeline.LineEdit;
import crcbot.pipeline.Suggestion;
import crcbot.report.Markdown;
import crcbot.report.Plain;
import crcbot.triage.Status;

/** One suggestion outside the diff: a line that says why, and the comment folded beneath it. */
record OfferText(String lead, String label, String language, String block, String footer) {
  /** With a checkbox that commits it. A stale comment is shown as the lines that change. */
  static OfferText toTick(PlannedOffer planned) {
    String lead = (planned.ticked() ? "- [x] " : "- [ ] ") + Wording.headline(planned.finding());
    Suggestion suggestion = planned.suggestion();
    String footer = footer(planned.offer(), true);
    return planned.finding().status() == Status.STALE
        ? new OfferText(lead, "Show the edit", "diff", visible(diff(suggestion)), footer)
        : new OfferText(lead, label(planned), "", visible(suggestion.comment()), footer);
  }

  /** As it stands in a Tonel file, with a link to where it goes. */
  static OfferText toPaste(PlannedOffer planned, Links links) {
    Suggestion suggestion = planned.suggestion();
    String lead =
        "- "
            + Wording.headline(planned.finding())
            + " [Edit the file]("
            + links.edit(planned.finding().path())
            + ") and paste this "
            + (suggestion.file().commentEnd() == 0 ? "above line 1" : "over the comment at its top")
            + (planned.finding().status() == Status.MISPLACED
                ? ", then remove the `#comment` entry and its comma."
                : ".");
    String quoted = "\"\n" + suggestion.comment().replace("\"", "\"\"") + "\n\"";
    return new OfferText(lead, label(planned), "", visible(quoted), footer(planned.offer(), false));
  }

  private static String label(PlannedOffer planned) {
    return planned.offer().provenance().draft() ? "Show the draft" : "Show the comment";
  }

  /** What stands under a comment, in a thread too: what a draft lacks, notes, and the writer. */
  static String footer(Offer offer, boolean canCommit) {
    Offer.Provenance provenance = offer.provenance();
    String draft = "";
    if (provenance.draft()) {
      String describe = Wording.name("/crc describe " + offer.name() + " I …");
      draft =
          "**Draft:** it does not say what the class is for. "
              + (canCommit
                  ? "Comment " + describe + " on the pull request to commit it with your sentence"
                  : "Add a sentence that does")
              + ", or "
              + (provenance.fallback().isEmpty()
                  ? Wording.MODEL_ADVICE
                  : "comment `/crc review` to ask the language model again")
              + ".\n\n";
    }
    return draft
        + Wording.notes(offer.name(), provenance.notes())
        + Wording.credit(provenance.author());
  }

  private static String diff(Suggestion suggestion) {
    LineEdit edit =
        LineEdit.between(suggestion.file().comment() + "\n", suggestion.comment() + "\n");
    StringBuilder lines = new StringBuilder();
    edit.removed().forEach(line -> lines.append('-').append(line));
    edit.added().forEach(line -> lines.append('+').append(line));
    return lines.substring(0, lines.length() - 1);
  }

  /** GitHub does not store every control character, so they are spelled out. */
  private static String visible(String text) {
    return Anchor.hasControlCharacters(text) ? Plain.text(text) : text;
  }

  String markdown() {
    return lead
        + "\n\n<details><summary>"
        + label
        + "</summary>\n\n"
        + Markdown.block(language, block)
        + "\n\n"
        + footer
        + "\n</details>\n\n";
  }
}
