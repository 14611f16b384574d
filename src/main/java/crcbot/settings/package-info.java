/** The optional settings file and its defaults. */
@NullMarked
package crcbot.settings;

import org.jspecify.annotations.NullMarked;
