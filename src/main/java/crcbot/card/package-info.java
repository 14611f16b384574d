/** The CRC card as a value, with its renderer, merge and validation. */
@NullMarked
package crcbot.card;

import org.jspecify.annotations.NullMarked;
