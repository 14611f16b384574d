package crcbot.codebase;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers results across threads. Unlike computeIfAbsent, a computation may ask for others. */
public final class Memo<K, V> {
  private final Map<K, V> results = new ConcurrentHashMap<>();

  /** Two threads may both compute a result, so it must not depend on who asks or when. */
  public V get(K key, Function<K, V> compute) {
    V known = results.get(key);
    if (known != null) {
      return known;
    }
    V computed = compute.apply(key);
    V earlier = results.putIfAbsent(key, computed);
    return earlier == null ? computed : earlier;
  }
}
