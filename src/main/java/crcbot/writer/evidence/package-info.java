/** What is known about one class, gathered from the index before any sentence is chosen. */
@NullMarked
package crcbot.writer.evidence;

import org.jspecify.annotations.NullMarked;
