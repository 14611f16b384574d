/** Reads Tonel files, and splices a class comment into one byte for byte. */
@NullMarked
package crcbot.tonel;

import org.jspecify.annotations.NullMarked;
