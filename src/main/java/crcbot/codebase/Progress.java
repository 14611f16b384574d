package crcbot.codebase;

/** Hears how far long work has come, from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (activity, done, total) -> {};

  void update(String activity, int done, int total);
}
