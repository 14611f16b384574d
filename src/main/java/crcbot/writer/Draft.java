package crcbot.writer;

import crcbot.card.Card;

/** A card and who wrote it. */
public record Draft(Card card, Author author) {}
