package crcbot.model.provider;

import java.util.List;

/**
 * One way to reach a model. Implementations are thread-safe and offer the model no tools. Their
 * {@code toString} says where the model is, for messages.
 */
public interface Provider {
  /**
   * The model's next turn. Each request that this takes is counted in {@code usage}.
   *
   * @throws ModelFailure if there is none after the retries
   */
  String reply(ModelRequest request, Usage usage);

  /** The model's name, as the user knows it. */
  String model();

  /** The kind of provider, its address and the model. Cache keys are made of these three. */
  List<String> identity();

  /** How many requests may be under way at once. */
  int parallelism();

  /** The keys and tokens in use, which must appear in no message and no card. */
  List<String> secrets();

  /** Releases what the requests shared. None may follow. */
  default void close() {}
}
