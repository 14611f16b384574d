package crcbot.card;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that a comment on one class may use: those that the codebase defines or uses. */
public final class Vocabulary {
  private static final Set<String> RESERVED =
      Set.of("self", "super", "nil", "true", "false", "thisContext");

  private final Codebase codebase;
  private final ClassInfo subject;

  public Vocabulary(Codebase codebase, ClassInfo subject) {
    this.codebase = codebase;
    this.subject = subject;
  }

  /** A class, trait or other global. */
  public boolean hasGlobal(String name) {
    return codebase.knows(name) || isInOwnCode(name);
  }

  public boolean hasSelector(String selector) {
    return !codebase.implementors(selector).isEmpty()
        || !codebase.senders(selector).isEmpty()
        || isInOwnCode(selector);
  }

  /** A variable that the class declares or inherits. */
  public boolean hasVariable(String name) {
    return hasVariable(subject, name);
  }

  /**
   * Whether the text of a code span names something real, given the classes that its line names.
   */
  public boolean hasName(String name, List<ClassInfo> namedNearby) {
    return RESERVED.contains(name)
        || Kernel.isCommonplace(name)
        || Kernel.isEverydaySelector(name)
        || hasVariable(name)
        || (Character.isUpperCase(name.charAt(0)) ? hasGlobal(name) : hasSelector(name))
        || namedNearby.stream().anyMatch(other -> hasVariable(other, name));
  }

  /** Whether any method of the project holds this symbol. */
  boolean hasSymbol(String symbol) {
    return holdsLiteral(codebase.classes(), "#" + symbol);
  }

  /**
   * Whether the text is a whole string or symbol in the class's hierarchy or in a class that its
   * line names. A word in capitals, such as a protocol's command, may be one anywhere.
   */
  boolean hasLiteral(String text, List<ClassInfo> namedNearby) {
    List<ClassInfo> sources = new ArrayList<>(namedNearby);
    if (text.matches("[A-Z]{2,}")) {
      sources = codebase.classes();
    } else {
      sources.addAll(codebase.hierarchy().providers(subject));
      sources.addAll(codebase.hierarchy().family(subject));
    }
    return holdsLiteral(sources, "'" + text + "'") || holdsLiteral(sources, "#" + text);
  }

  /** Comments do not count, since they keep names that are gone. */
  private static boolean holdsLiteral(List<ClassInfo> sources, String literal) {
    Pattern whole = Pattern.compile(Pattern.quote(literal) + "(?![\\p{L}\\p{N}_:])");
    for (ClassInfo source : sources) {
      for (Method method : source.methods()) {
        String body = method.bodySource();
        if (body.contains(literal) && whole.matcher(body.replaceAll("\"[^\"]*+\"", "")).find()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasVariable(ClassInfo owner, String name) {
    return codebase.hierarchy().providers(owner).stream()
        .anyMatch(each -> each.variableNames().contains(name));
  }

  /** As an argument, a symbol, a pragma, a word of a string or a part of the definition. */
  private boolean isInOwnCode(String name) {
    Pattern word =
        Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_])");
    for (ClassInfo each : codebase.hierarchy().providers(subject)) {
      if (word.matcher(each.file().text())
          .region(each.header().start(), each.header().map().end())
          .find()) {
        return true;
      }
    }
    for (Method method : subject.methods()) {
      if (method.parameters().contains(name)
          || method.body().pragmas().stream().anyMatch(pragma -> pragma.selector().equals(name))) {
        return true;
      }
      Stream<Node> code =
          Stream.concat(
              method.body().statements().stream(),
              method.body().pragmas().stream().flatMap(pragma -> pragma.arguments().stream()));
      if (method.bodySource().contains(name)
          && code.anyMatch(node -> word.matcher(method.sourceOf(node)).find())) {
        return true;
      }
    }
    return false;
  }
}
