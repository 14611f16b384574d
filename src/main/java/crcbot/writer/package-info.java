/** Turns evidence about a class into a card by static analysis. */
@NullMarked
package crcbot.writer;

import org.jspecify.annotations.NullMarked;
