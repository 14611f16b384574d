package crcbot.smalltalk;

import java.util.List;

/**
 * A method's pattern.
 *
 * @param end the offset of the first token after the pattern
 */
public record Signature(String selector, List<String> parameters, int end) {}
