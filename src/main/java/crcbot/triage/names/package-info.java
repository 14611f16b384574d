/** Finds the names in class comments that do not exist, and what was meant by them. */
@NullMarked
package crcbot.triage.names;

import org.jspecify.annotations.NullMarked;
