/** The index that stands in for an image. */
@NullMarked
package crcbot.codebase;

import org.jspecify.annotations.NullMarked;
