/** The workflow runner's side: its events, annotations, outputs and step summary. */
@NullMarked
package crcbot.github.action;

import org.jspecify.annotations.NullMarked;
