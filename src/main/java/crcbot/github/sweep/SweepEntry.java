package crcbot.github.sweep;

import crcbot.triage.Finding;

/**
 * A class whose comment the sweep writes or repairs.
 *
 * @param finding the class on the base branch
 * @param comment what it has on the sweep branch
 */
record SweepEntry(Finding finding, String comment, Proposal proposal) {}
