/** Scores, skips and ranks classes, and judges their comments. */
@NullMarked
package crcbot.triage;

import org.jspecify.annotations.NullMarked;
