package crcbot.github.review;

/**
 * A box that was ticked.
 *
 * @param summary the id of the comment that held it
 * @param offer as the person saw it
 * @param person who ticked it; empty if that is not known
 */
record Tick(String id, long summary, Offer offer, String person) {}
