package crcbot.tonel;

import crcbot.smalltalk.Characters;
import crcbot.smalltalk.LimitExceeded;
import crcbot.smalltalk.SyntaxError;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Tonel file: an optional comment, a keyword with a STON map, and methods.
 *
 * <p>The comment and the definition must be sound, or the whole file is refused. {@link
 * MethodReader} then reads the rest, and a fault there costs only its method. Nothing is rewritten:
 * the result keeps the text and offsets into it, which {@link Splicer} uses.
 */
public final class TonelReader {
  private static final int MAX_NAME_LENGTH = 1000;
  private static final int MAX_LIST_LENGTH = 10_000;
  private static final List<String> TONEL_ENDINGS =
      List.of(".class.st", ".trait.st", ".extension.st", "/package.st");

  private final String path;
  private final SourceText decoded;
  private final String source;
  private final Encoding encoding;
  private final char[] text;

  private TonelReader(String path, SourceText decoded) {
    this.decoded = decoded;
    this.path = path;
    this.source = decoded.text;
    this.encoding = decoded.encoding;
    this.text = decoded.characters;
  }

  /** Never throws: a fault in the bytes is part of the result. */
  public static ReadResult read(String path, byte[] bytes) {
    TonelReader reader = new TonelReader(path, SourceText.of(bytes));
    try {
      return reader.read(bytes);
    } catch (SyntaxError e) {
      return reader.refuse(e.offset(), e.reason());
    } catch (LimitExceeded e) {
      return reader.refuse(e.offset(), e.reason());
    }
  }

  private ReadResult read(byte[] bytes) {
    int commentStart = skipSpaces(text, 0);
    boolean commented = commentStart < text.length && text[commentStart] == '"';
    int commentEnd = commented ? Characters.afterClosingQuote(text, commentStart, text.length) : 0;
    if (commentEnd < 0) {
      return withoutHeader(commentStart, "the class comment is not closed");
    }
    int start = skipSpaces(text, commentEnd);
    DefinitionKind kind = kindAt(start);
    if (kind == null && source.indexOf('\0') >= 0) {
      return withoutHeader(0, "the file is binary, or text in UTF-32; save it as UTF-8");
    } else if (kind == null) {
      String hint =
          commented && start < text.length ? "; a \" inside the comment must be doubled" : "";
      return withoutHeader(
          start,
          commentStart == text.length
              ? "the file is empty"
              : "expected a Class, Trait, Extension or Package definition" + hint);
    }
    Header header = header(kind, start);
    if (!encoding.isUtf8() && !Arrays.equals(encoding.encode(source), bytes)) {
      return refuse(0, "the file is damaged UTF-16; save it as UTF-8");
    }
    MethodReader methods = new MethodReader(path, source, text);
    methods.readFrom(header.map().end());
    int conflict = decoded.conflict();
    if (conflict >= 0 && !methods.isInString(conflict)) {
      return refuse(conflict, ConflictMarkers.MESSAGE);
    }
    return new ReadResult.Parsed(
        new TonelFile(
            path,
            source,
            encoding,
            commented ? commentStart : 0,
            commentEnd,
            header,
            methods.methods(),
            decoded.linesFrom(start),
            methods.problems()));
  }

  private Header header(DefinitionKind kind, int start) {
    Header header;
    try {
      header = new Header(kind, StonReader.read(text, start + kind.keyword().length()), start);
    } catch (SyntaxError e) {
      throw new SyntaxError(e.offset(), "in the " + kind.keyword() + " definition: " + e.reason());
    }
    if (header.name().isBlank()) {
      throw new SyntaxError(start, "the " + kind.keyword() + " definition has no #name");
    }
    if (kind.definesClass() && !isIdentifier(header.name())) {
      throw new SyntaxError(start, "the #name is not a valid class name");
    }
    if (header.name().length() > MAX_NAME_LENGTH) {
      throw new LimitExceeded(
          start, "the #name is longer than the limit of " + MAX_NAME_LENGTH + " characters");
    }
    for (Ston.Association entry : header.map().entries()) {
      if (entry.value() instanceof Ston.Sequence list && list.items().size() > MAX_LIST_LENGTH) {
        throw new LimitExceeded(
            entry.start(), "the list has more than the limit of " + MAX_LIST_LENGTH + " entries");
      }
    }
    return header;
  }

  private static boolean isIdentifier(String name) {
    for (int i = 1; i < name.length(); i++) {
      if (!Characters.isLetterOrDigit(name.charAt(i))) {
        return false;
      }
    }
    return Characters.isLetter(name.charAt(0));
  }

  private @Nullable DefinitionKind kindAt(int start) {
    for (DefinitionKind kind : DefinitionKind.values()) {
      if (source.startsWith(kind.keyword(), start)
          && source.startsWith("{", skipSpaces(text, start + kind.keyword().length()))) {
        return kind;
      }
    }
    return null;
  }

  /** Only its name can tell a broken Tonel file from a script. */
  private ReadResult withoutHeader(int offset, String reason) {
    if (path.contains(".package/") || path.contains(".class/") || path.contains(".extension/")) {
      return ReadResult.NotTonel.FILE_TREE;
    }
    if (source.contains("!")
        && (source.contains(" methodsFor: ") || source.contains("subclass: #"))) {
      return ReadResult.NotTonel.CHUNK;
    }
    for (String ending : TONEL_ENDINGS) {
      if (("/" + path).endsWith(ending)) {
        return refuse(offset, reason);
      }
    }
    return ReadResult.NotTonel.OTHER;
  }

  private ReadResult refuse(int offset, String reason) {
    int conflict = decoded.conflict();
    Lines lines = new Lines(source);
    return new ReadResult.Refused(
        conflict < 0
            ? lines.problem(path, offset, reason)
            : lines.problem(path, conflict, ConflictMarkers.MESSAGE));
  }

  static int skipSpaces(char[] text, int from) {
    int i = from;
    while (i < text.length && Characters.isSpace(text[i])) {
      i++;
    }
    return i;
  }
}
