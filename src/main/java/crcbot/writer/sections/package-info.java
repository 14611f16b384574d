/** Chooses and words what each section of a card says, from the evidence. */
@NullMarked
package crcbot.writer.sections;

import org.jspecify.annotations.NullMarked;
