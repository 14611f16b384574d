/** Trees of files, from a folder or a git commit, and what differs between two of them. */
@NullMarked
package crcbot.source;

import org.jspecify.annotations.NullMarked;
