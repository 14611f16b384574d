/** Sends a request to a model, through an API or an assistant's program. Knows nothing of cards. */
@NullMarked
package crcbot.model.provider;

import org.jspecify.annotations.NullMarked;
