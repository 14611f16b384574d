package crcbot.tonel;

/** The keyword that a Tonel file opens with. */
public enum DefinitionKind {
  CLASS("Class"),
  TRAIT("Trait"),
  EXTENSION("Extension"),
  PACKAGE("Package");

  private final String keyword;

  DefinitionKind(String keyword) {
    this.keyword = keyword;
  }

  public String keyword() {
    return keyword;
  }

  public boolean definesClass() {
    return this == CLASS || this == TRAIT;
  }
}
