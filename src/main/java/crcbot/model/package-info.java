/** Lets a language model write the card, and checks everything it says. */
@NullMarked
package crcbot.model;

import org.jspecify.annotations.NullMarked;
