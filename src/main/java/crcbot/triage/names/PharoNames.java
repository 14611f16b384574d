package crcbot.triage.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crcbot.codebase.Kernel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * The names of Pharo 7 to 13, which a project's files do not show.
 *
 * <p>{@code scripts/pharo-names} stores a checksum for each key: {@code Foo} for a class, {@code
 * #foo} for a selector, {@code .foo} for a variable and {@code Object>>foo} for a message that any
 * object or class understands. A key that only earlier versions had starts with {@code ~}. A
 * collision can hide a dead name but never raise an alarm.
 */
public enum PharoNames {
  /** For a class that ships with Pharo, whose comment must keep up with it. */
  CURRENT,
  /** For any other class, since its project may be written for an earlier Pharo. */
  ANY_VERSION;

  private static final int[] CHECKSUMS = load();

  static PharoNames seenFrom(String className) {
    return CURRENT.hasClass(className) ? CURRENT : ANY_VERSION;
  }

  boolean hasClass(String name) {
    return has(name);
  }

  boolean hasSelector(String selector) {
    return has("#" + selector);
  }

  boolean hasVariable(String name) {
    return has("." + name);
  }

  public boolean objectUnderstands(String selector) {
    return has("Object>>" + selector) || Kernel.objectUnderstands(selector);
  }

  private boolean has(String key) {
    return isStored(key) || (this == ANY_VERSION && isStored("~" + key));
  }

  private static boolean isStored(String key) {
    CRC32 checksum = new CRC32();
    checksum.update(key.getBytes(UTF_8));
    return Arrays.binarySearch(CHECKSUMS, (int) checksum.getValue()) >= 0;
  }

  private static int[] load() {
    try (InputStream in = requireNonNull(PharoNames.class.getResourceAsStream("pharo-names.bin"))) {
      byte[] bytes = in.readAllBytes();
      int[] checksums = new int[bytes.length / Integer.BYTES];
      ByteBuffer.wrap(bytes).asIntBuffer().get(checksums);
      return checksums;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
