/** The one path from a tree to validated suggestions, which every command takes. */
@NullMarked
package crcbot.pipeline;

import org.jspecify.annotations.NullMarked;
