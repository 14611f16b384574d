package crcbot.model.provider;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;

/** Reads what a server or a program answered, which need not be JSON. */
final class ResponseJson {
  private static final ObjectMapper JSON = new ObjectMapper();

  private ResponseJson() {}

  /** Of an array, the last: Gemini wraps its error in one, and a verbose Claude Code its result. */
  static JsonNode parse(String text) {
    try {
      JsonNode root = JSON.readTree(text);
      return root.isArray() ? root.path(root.size() - 1) : root;
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }
}
