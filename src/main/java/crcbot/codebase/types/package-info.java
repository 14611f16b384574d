/** Likely types of variables and expressions. Where evidence conflicts, there is none. */
@NullMarked
package crcbot.codebase.types;

import org.jspecify.annotations.NullMarked;
