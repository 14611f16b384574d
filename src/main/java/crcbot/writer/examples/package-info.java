/** Finds real usage of a class in example methods, doctests and tests. */
@NullMarked
package crcbot.writer.examples;

import org.jspecify.annotations.NullMarked;
