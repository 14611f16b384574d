/** Turns the facts of a class into a card by rules. */
@NullMarked
package crcbot.writer;

import org.jspecify.annotations.NullMarked;
