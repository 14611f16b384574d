package crcbot.tonel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;

/** How a file's text is stored. Tonel is UTF-8, but editors save the others too. */
public enum Encoding {
  UTF8(UTF_8, false),
  UTF8_MARKED(UTF_8, true),
  UTF16LE(UTF_16LE, false),
  UTF16LE_MARKED(UTF_16LE, true),
  UTF16BE(UTF_16BE, false),
  UTF16BE_MARKED(UTF_16BE, true),
  /** Any bytes that are not UTF-8. Latin-1 keeps them all, whatever code page they came from. */
  LEGACY(ISO_8859_1, false),
  LEGACY_MARKED(ISO_8859_1, true);

  @SuppressWarnings("ImmutableEnumChecker") // Charset is immutable, though not annotated so.
  private final Charset charset;

  private final boolean marked;

  Encoding(Charset charset, boolean marked) {
    this.charset = charset;
    this.marked = marked;
  }

  /** Text without its byte-order mark, and how it was stored. */
  public record Decoded(String text, Encoding encoding) {}

  public static Decoded decode(byte[] bytes) {
    Encoding encoding = detect(bytes);
    String text = encoding.read(bytes);
    if (encoding.charset.equals(UTF_8)
        && text.indexOf('\uFFFD') >= 0
        && !Arrays.equals(encoding.encode(text), bytes)) {
      encoding = encoding.marked ? LEGACY_MARKED : LEGACY;
      text = encoding.read(bytes);
    }
    return new Decoded(text, encoding);
  }

  private static Encoding detect(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF8;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if (first == 0xEF && second == 0xBB && bytes.length > 2 && bytes[2] == (byte) 0xBF) {
      return UTF8_MARKED;
    } else if (first == 0xFF && second == 0xFE) {
      return UTF16LE_MARKED;
    } else if (first == 0xFE && second == 0xFF) {
      return UTF16BE_MARKED;
    } else if ((first == 0) != (second == 0) && bytes.length % 2 == 0) {
      // Our files start with an ASCII character, half of which is zero in UTF-16.
      return first == 0 ? UTF16BE : UTF16LE;
    }
    return UTF8;
  }

  private String read(byte[] bytes) {
    int skip = marked ? mark().length : 0;
    return new String(bytes, skip, bytes.length - skip, charset);
  }

  private byte[] mark() {
    return "\uFEFF".getBytes(isLegacy() ? UTF_8 : charset);
  }

  public byte[] encode(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (marked) {
      bytes.writeBytes(mark());
    }
    bytes.writeBytes(text.getBytes(charset));
    return bytes.toByteArray();
  }

  public boolean isLegacy() {
    return charset.equals(ISO_8859_1);
  }

  public boolean isUtf8() {
    return charset.equals(UTF_8);
  }
}
