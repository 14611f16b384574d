package crcbot.triage.names;

import org.jspecify.annotations.Nullable;

/**
 * Evidence that the project once had a name.
 *
 * @param replacement what it is called now, or null if it was not clearly renamed
 * @param byChange whether it went in the change under review
 */
record Removal(@Nullable String replacement, boolean byChange) {}
