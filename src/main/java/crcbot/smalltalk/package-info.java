/** Scans and parses Smalltalk methods into a syntax tree. */
@NullMarked
package crcbot.smalltalk;

import org.jspecify.annotations.NullMarked;
