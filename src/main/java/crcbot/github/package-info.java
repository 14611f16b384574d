/** What reviews and sweeps share: the job, its outcome, and the markers that hold our state. */
@NullMarked
package crcbot.github;

import org.jspecify.annotations.NullMarked;
