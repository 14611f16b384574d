package crcbot.model.provider;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A conversation that awaits the model's next turn.
 *
 * @param turns ours and the model's alternately, starting and ending with ours
 * @param schema the JSON Schema of the reply, or null for free text. Not every provider enforces
 *     it.
 */
public record ModelRequest(String system, List<String> turns, @Nullable String schema) {
  public ModelRequest {
    turns = List.copyOf(turns);
  }
}
