/** Facts about a class, worded to fill the blanks of a phrasebook's sentences. */
@NullMarked
package crcbot.writer.facts;

import org.jspecify.annotations.NullMarked;
