package crcbot.tonel;

import crcbot.smalltalk.Body;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Parser;
import crcbot.smalltalk.References;
import crcbot.smalltalk.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method of a Tonel file. Its syntax tree is built again on demand, as few are ever needed. */
public final class Method {
  private final Heading heading;
  private final String fileText;
  private final int bodyEnd;
  private final References references;
  private final boolean faulty;
  private volatile @Nullable Body body;
  private volatile @Nullable List<Send> sends;

  /** All that stands before the body's opening bracket. */
  record Heading(
      String path,
      String className,
      boolean classSide,
      String protocol,
      boolean declaredPrivate,
      Signature signature,
      int start) {
    int bodyStart() {
      return signature.end() + 1;
    }
  }

  Method(Heading heading, String fileText, int bodyEnd, References references, boolean faulty) {
    this.heading = heading;
    this.fileText = fileText;
    this.bodyEnd = bodyEnd;
    this.references = references;
    this.faulty = faulty;
  }

  /** The file that holds it, which for an extension is not its class's. */
  public String path() {
    return heading.path();
  }

  public String className() {
    return heading.className();
  }

  public boolean classSide() {
    return heading.classSide();
  }

  public String protocol() {
    return heading.protocol();
  }

  /** Whether VAST's {@code #vaVisibility} says so. */
  public boolean declaredPrivate() {
    return heading.declaredPrivate();
  }

  public String selector() {
    return heading.signature().selector();
  }

  public List<String> parameters() {
    return heading.signature().parameters();
  }

  public References references() {
    return references;
  }

  /** Whether it has a syntax error, so that its tree tells only part of what it does. */
  public boolean faulty() {
    return faulty;
  }

  /** The method from its class name to its closing bracket, with LF line endings. */
  public String source() {
    return Lines.normalize(fileText.substring(heading.start(), bodyEnd)) + "]";
  }

  int bodyStart() {
    return heading.bodyStart();
  }

  /** The text between the brackets, which the offsets of {@link #body()} point into. */
  public String bodySource() {
    return fileText.substring(heading.bodyStart(), bodyEnd);
  }

  /** A node of {@link #body()} as written, with LF line endings. */
  public String sourceOf(Node node) {
    int base = heading.bodyStart();
    return Lines.normalize(fileText.substring(base + node.start(), base + node.end()));
  }

  public Body body() {
    Body parsed = body;
    if (parsed == null) {
      parsed = Parser.body(bodySource());
      body = parsed;
    }
    return parsed;
  }

  /** Every message of its body, outermost first. */
  public List<Send> sends() {
    List<Send> found = sends;
    if (found == null) {
      found = List.copyOf(body().sends());
      sends = found;
    }
    return found;
  }

  @Override
  public String toString() {
    return className() + (classSide() ? " class>>#" : ">>#") + selector();
  }
}
