package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import org.jspecify.annotations.Nullable;

/**
 * An instance, class-instance or class variable.
 *
 * @param owner the class or trait that declares it
 * @param shared whether it belongs to the class rather than to each instance
 */
public record Field(ClassInfo owner, String name, boolean shared) {
  // A record's generated equals and hashCode are slow to start, and this one is a common key.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field field
        && owner.equals(field.owner)
        && name.equals(field.name)
        && shared == field.shared;
  }

  @Override
  public int hashCode() {
    return 31 * owner.name().hashCode() + name.hashCode();
  }
}
