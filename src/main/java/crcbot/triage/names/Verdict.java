package crcbot.triage.names;

import org.jspecify.annotations.Nullable;

/**
 * The judgement that a name is dead, before it is given its place in the file.
 *
 * @param byChange whether the change under review took the name away
 */
record Verdict(
    NameKind kind, String name, String owner, @Nullable String replacement, boolean byChange) {

  /** History knows better than spelling: a name that it saw go is no typing error. */
  static Verdict of(
      NameKind kind,
      String name,
      String owner,
      @Nullable Removal removal,
      @Nullable String nearMiss) {
    return removal == null
        ? new Verdict(kind, name, owner, nearMiss, false)
        : new Verdict(kind, name, owner, removal.replacement(), removal.byChange());
  }

  /** A repair replaces one word, so a selector whose keywords stand apart gets none. */
  Verdict speltAs(Mention mention) {
    return mention.text().startsWith(name) ? this : new Verdict(kind, name, owner, null, byChange);
  }

  Verdict withoutOwner() {
    return new Verdict(kind, name, "", replacement, byChange);
  }
}
