/** What is known of a class, as records with no English. {@link FactFinder} is the way in. */
@NullMarked
package crcbot.facts;

import org.jspecify.annotations.NullMarked;
