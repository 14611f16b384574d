/** Keeps one pull request with comments for the default branch, and the dashboard issue. */
@NullMarked
package crcbot.github.sweep;

import org.jspecify.annotations.NullMarked;
