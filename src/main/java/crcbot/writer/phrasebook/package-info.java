/** Sentences kept as data: when each applies, and the blanks that facts about a class fill. */
@NullMarked
package crcbot.writer.phrasebook;

import org.jspecify.annotations.NullMarked;
