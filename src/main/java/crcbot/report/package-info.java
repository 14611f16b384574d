/** Findings and suggestions as text, JSON, Markdown, SARIF, a diff or a badge. */
@NullMarked
package crcbot.report;

import org.jspecify.annotations.NullMarked;
