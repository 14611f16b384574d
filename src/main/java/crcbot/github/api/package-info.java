/** The boundary to GitHub's API. No type of the client library leaves it. */
@NullMarked
package crcbot.github.api;

import org.jspecify.annotations.NullMarked;
