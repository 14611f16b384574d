package crcbot.triage.names;

import crcbot.smalltalk.Selectors;
import crcbot.source.Revision;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names that a project had before. The change under review, if there is one, is the newest
 * revision, and git's history gives the older ones.
 */
public final class NameHistory {
  public static final NameHistory NONE = new NameHistory(null, Set.of(), List.of());

  private final @Nullable RevisionIndex change;
  private final Set<String> removedWords;
  private final List<RevisionIndex> newestFirst;

  private NameHistory(
      @Nullable RevisionIndex change, Set<String> removedWords, List<RevisionIndex> newestFirst) {
    this.removedWords = removedWords;
    this.change = change;
    this.newestFirst = newestFirst;
  }

  /** The history of one change under review. It reads the files of the base at once. */
  public static NameHistory ofChange(Revision revision) throws IOException {
    RevisionIndex change = new RevisionIndex(revision);
    Set<String> removedWords = new HashSet<>();
    for (String name : change.touched()) {
      removedWords.addAll(change.before(name).wordsLostIn(change.after(name)));
      if (change.removes(name)) {
        removedWords.add(name);
      }
    }
    return new NameHistory(change, removedWords, List.of(change));
  }

  /** This history, continued backwards with these revisions. */
  public NameHistory withEarlier(List<Revision> revisions) throws IOException {
    List<RevisionIndex> all = new ArrayList<>(newestFirst);
    for (Revision revision : revisions) {
      all.add(new RevisionIndex(revision));
    }
    return new NameHistory(change, removedWords, all);
  }

  /** Whether the change adds this class, other than by renaming or moving one. */
  public boolean isNewClass(String name) {
    return change != null && change.adds(name) && change.oldName(name).equals(name);
  }

  /** A quick test that spares a review the work of judging every comment. */
  boolean changeRemovesWordOf(String comment) {
    for (Mention mention : removedWords.isEmpty() ? List.<Mention>of() : Mention.in(comment)) {
      if (changeRemoves(mention.text())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the change takes a name with the same first word from any class. */
  boolean changeRemoves(String name) {
    return removedWords.contains(Selectors.firstKeyword(name));
  }

  /** The comment of a class before the change; null if the change did not touch the class. */
  @Nullable String formerComment(String className, String path) {
    return change == null || !change.changes(path)
        ? null
        : change.before(change.oldName(className)).comment();
  }

  /** The last removal of that class, followed through later renames. */
  @Nullable Removal ofClass(String name) {
    for (int i = 0; i < newestFirst.size(); i++) {
      if (newestFirst.get(i).removes(name)) {
        String current = name;
        for (int later = i; later >= 0 && current != null; later--) {
          RevisionIndex revision = newestFirst.get(later);
          current = revision.removes(current) ? revision.newName(current).orElse(null) : current;
        }
        return new Removal(current, newestFirst.get(i).equals(change));
      }
    }
    return null;
  }

  /** The last removal of a selector or variable from that class, under any of its names. */
  @Nullable Removal ofMember(String className, NameKind kind, String member) {
    String name = className;
    for (RevisionIndex revision : newestFirst) {
      name = revision.oldName(name);
      Removal removal = removalIn(revision, name, kind, member);
      if (removal != null) {
        return removal;
      }
    }
    return null;
  }

  /** The removal of a selector from any class by the change under review. */
  @Nullable Removal ofSelectorInChange(String selector) {
    if (change != null && changeRemoves(selector)) {
      for (String name : change.touched()) {
        Removal removal = removalIn(change, name, NameKind.SELECTOR, selector);
        if (removal != null) {
          return removal;
        }
      }
    }
    return null;
  }

  private @Nullable Removal removalIn(
      RevisionIndex revision, String className, NameKind kind, String member) {
    if (!revision.touched().contains(className) || !revision.before(className).has(kind, member)) {
      return null;
    }
    ClassVersion before = revision.before(className);
    ClassVersion after = revision.after(className);
    if (!before.loses(kind, member, after)) {
      return null;
    }
    String replacement =
        kind == NameKind.VARIABLE
            ? before.renamedVariable(member, after)
            : before.renamedSelector(member, after);
    return new Removal(replacement, revision.equals(change));
  }
}
