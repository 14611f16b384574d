package crcbot.card;

import crcbot.source.SourceTree;
import crcbot.tonel.Problem;
import crcbot.tonel.ReadResult;
import crcbot.tonel.Splicer;
import crcbot.tonel.Ston;
import crcbot.tonel.TonelFile;
import crcbot.tonel.TonelReader;
import java.util.ArrayList;
import java.util.List;

/** Splices a comment into a file and proves the result by reading it again. */
public final class SpliceCheck {
  private SpliceCheck() {}

  /** The comment cannot be written safely; the message says why. */
  public static final class Unsafe extends Exception {
    public Unsafe(String reason) {
      super(reason);
    }
  }

  /** The bytes of the file with the comment in it. */
  public static byte[] splice(TonelFile file, String comment) throws Unsafe {
    require(
        !comment.isBlank() && !Character.isWhitespace(comment.charAt(0)),
        "the comment must start with a non-blank character");
    require(
        !file.encoding().isLegacy()
            || comment.chars().allMatch(c -> c < 128 || file.text().indexOf(c) >= 0),
        "the file is not UTF-8, and the comment has characters that its encoding may lack; save it as UTF-8");
    byte[] bytes = file.encoding().encode(Splicer.splice(file, comment));
    require(bytes.length <= SourceTree.MAX_FILE_BYTES, "the file would be past the size limit");
    ReadResult reading = TonelReader.read(file.path(), bytes);
    if (!(reading instanceof ReadResult.Parsed parsed)) {
      throw new Unsafe(
          "the file would not parse: " + String.join("; ", messages(reading.problems())));
    }
    TonelFile result = parsed.file();
    require(
        result.encoding() == file.encoding() || outsideComment(result).equals(outsideComment(file)),
        "the file is UTF-8 except in its comment; save all of it as UTF-8");
    require(result.comment().equals(comment), "the comment would not read back the same");
    require(
        messages(result.problems()).equals(messages(file.problems())),
        "the file would gain a fault");
    require(result.header().misplacedComment().isEmpty(), "the #comment key would stay");
    require(
        outsideComment(result).equals(outsideComment(file)),
        "text outside the comment would change");
    return bytes;
  }

  private static List<String> messages(List<Problem> problems) {
    return problems.stream().map(Problem::message).toList();
  }

  /** The header's entries as written, less a misplaced one, and all that follows them. */
  private static List<String> outsideComment(TonelFile file) {
    Ston.Mapping map = file.header().map();
    List<String> parts = new ArrayList<>();
    for (Ston.Association entry : map.entries()) {
      if (!entry.key().equals("comment")) {
        parts.add(file.text().substring(entry.start(), entry.end()));
      }
    }
    parts.add(file.text().substring(map.entries().get(map.entries().size() - 1).end()));
    return parts;
  }

  private static void require(boolean holds, String otherwise) throws Unsafe {
    if (!holds) {
      throw new Unsafe(otherwise);
    }
  }
}
