/** Tells what a method does, in its author's words or from its body. In doubt it is silent. */
@NullMarked
package crcbot.writer.narration;

import org.jspecify.annotations.NullMarked;
