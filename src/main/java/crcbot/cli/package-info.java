/** The commands, and the entry point of the Action. */
@NullMarked
package crcbot.cli;

import org.jspecify.annotations.NullMarked;
