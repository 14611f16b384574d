package crcbot.fuzz;

import crcbot.smalltalk.Body;
import crcbot.smalltalk.FreeVariables;
import crcbot.smalltalk.LimitExceeded;
import crcbot.smalltalk.Parser;
import crcbot.smalltalk.References;
import crcbot.smalltalk.SyntaxError;
import crcbot.tonel.Method;
import crcbot.tonel.ReadResult;
import crcbot.tonel.Splicer;
import crcbot.tonel.Ston;
import crcbot.tonel.StonReader;
import crcbot.tonel.TonelFile;
import crcbot.tonel.TonelReader;
import java.util.Arrays;
import java.util.List;

/** What must hold of each reader on any input. The fuzzer and the properties both check it. */
final class Invariants {
  private static final String COMMENT = "I am \"new\".\n\n- `#a:` [ ' ]";

  private Invariants() {}

  static void ofSmalltalk(String source) {
    try {
      int end = Parser.signature(source.toCharArray(), 0, source.length()).end();
      require(end <= source.length(), "the signature ends inside the text");
    } catch (SyntaxError e) {
      requireWithin(e.offset(), source);
    }
    try {
      Body body = Parser.body(source);
      References.in(List.of(), body);
      FreeVariables.of(body);
      body.walk(
          node ->
              require(
                  0 <= node.start() && node.start() < node.end() && node.end() <= source.length(),
                  "a node spans a part of the text"));
      if (body.error() != null) {
        requireWithin(body.error().offset(), source);
      }
    } catch (LimitExceeded e) {
      requireWithin(e.offset(), source);
    }
  }

  static void ofSton(String source) {
    try {
      Ston.Mapping map = StonReader.read(source.toCharArray(), 0);
      require(source.charAt(map.end() - 1) == '}', "a map ends at its brace");
      require(
          StonReader.read(source.substring(0, map.end()).toCharArray(), 0).equals(map),
          "what follows a map does not change it");
    } catch (SyntaxError e) {
      requireWithin(e.offset(), source);
    } catch (LimitExceeded e) {
      requireWithin(e.offset(), source);
    }
  }

  static void ofTonel(byte[] bytes) {
    ReadResult reading = TonelReader.read("A.class.st", bytes);
    reading.problems().forEach(each -> require(each.line() > 0 && each.column() > 0, "a position"));
    if (!(reading instanceof ReadResult.Parsed parsed)) {
      return;
    }
    TonelFile file = parsed.file();
    require(Arrays.equals(file.bytes(), bytes), "the file encodes to its own bytes");
    file.header().instanceVariables();
    for (Method method : file.methods()) {
      method.source();
      method.body().walk(method::sourceOf);
      require(method.faulty() || method.body().error() == null, "a sound method parses again");
    }
    byte[] spliced = file.encoding().encode(Splicer.splice(file, COMMENT));
    TonelFile result = ((ReadResult.Parsed) TonelReader.read("A.class.st", spliced)).file();
    require(result.comment().equals(COMMENT), "a spliced comment reads back");
    // Without the old comment, the other bytes of a legacy file may read as UTF-8.
    require(
        result.encoding() != file.encoding() || sources(result).equals(sources(file)),
        "splicing keeps the methods");
    require(result.header().misplacedComment().isEmpty(), "splicing removes a #comment key");
  }

  private static List<String> sources(TonelFile file) {
    return file.methods().stream().map(Method::source).toList();
  }

  private static void requireWithin(int offset, String source) {
    require(0 <= offset && offset <= source.length(), "an error points into the text");
  }

  private static void require(boolean holds, String invariant) {
    if (!holds) {
      throw new AssertionError("broken: " + invariant);
    }
  }
}
