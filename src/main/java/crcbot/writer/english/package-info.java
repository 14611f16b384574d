/** English from identifiers. It knows nothing of Smalltalk. */
@NullMarked
package crcbot.writer.english;

import org.jspecify.annotations.NullMarked;
