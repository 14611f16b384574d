package crcbot.github.sweep;

import crcbot.pipeline.Suggestion;
import crcbot.triage.Finding;
import crcbot.writer.Author;

/**
 * A class that the sweep gives a comment.
 *
 * @param finding the class on the default branch
 * @param comment what it has on the sweep branch
 */
record Item(Finding finding, String comment, Proposal proposal) {
  static Item of(Suggestion suggestion) {
    Finding finding = suggestion.finding();
    return new Item(
        finding,
        suggestion.comment(),
        Proposal.of(finding, suggestion.comment(), suggestion.author()));
  }

  Author author() {
    return proposal.author();
  }
}
