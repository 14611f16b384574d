package crcbot.source;

import java.util.Set;

/**
 * How the Smalltalk files of two trees differ. A rename is a removal and an addition.
 *
 * @param changed paths in the newer tree that were added or hold other bytes
 * @param removed paths that only the older tree has
 */
public record TreeDiff(Set<String> changed, Set<String> removed) {
  public TreeDiff {
    changed = Set.copyOf(changed);
    removed = Set.copyOf(removed);
  }
}
