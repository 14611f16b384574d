package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.codebase.WordLists;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a selector means throughout Pharo, where the class or an argument bears that out. */
public final class Conventions {
  static final WordLists DATA = new WordLists(Conventions.class, "selectors.txt");
  private static final Map<String, Convention> BY_SELECTOR = read();

  private static final Set<String> HOUSEKEEPING = DATA.words("housekeeping");
  private static final Set<String> TRIMMINGS = DATA.words("trimmings");

  private static final Set<String> ARITHMETIC = DATA.words("arithmetic");
  private static final Set<String> CAPTIONS = Set.of("name", "label", "title", "description");

  private static final Pattern LOOP =
      Pattern.compile(
          "(.*:)?do:.*|.*(s|reverse|Index)Do:|doWithIndex:|while.*|repeat|timesRepeat:");

  private record Convention(List<String> clues, String meaning) {}

  private Conventions() {}

  private static Map<String, Convention> read() {
    Map<String, Convention> conventions = new HashMap<>();
    for (String line : DATA.lines("conventions")) {
      String[] columns = line.split(" \\| | -> ", 3);
      for (String selector : columns[0].split(" ", -1)) {
        conventions.put(selector, new Convention(List.of(columns[1].split(" ")), columns[2]));
      }
    }
    return conventions;
  }

  /** Whether a method only supplies an icon, a place in a menu or the like. */
  public static boolean isTrimming(Method method) {
    Words words = Words.of(method.selector());
    return HOUSEKEEPING.contains(method.selector())
        || words.all().contains("icon")
        || (CAPTIONS.contains(words.last())
            && words.size() <= 4
            && method.sends().isEmpty()
            && method.body().statements().stream()
                .anyMatch(statement -> statement.contains(node -> node instanceof Literal))
            && (words.size() == 1 || words.first().equals("default")))
        || words.all().containsAll(List.of("initial", "extent"))
        || (method.parameters().isEmpty()
            && TRIMMINGS.contains(words.last())
            && method.sends().size() <= 2
            && !method.selector().equals("extent"));
  }

  public static boolean isArithmetic(String selector) {
    return ARITHMETIC.contains(selector);
  }

  /** The meaning as a verb phrase. */
  static Optional<String> meaningOf(Method method, Study study) {
    return Optional.ofNullable(BY_SELECTOR.get(method.selector()))
        .filter(
            convention ->
                convention.clues().contains("*")
                    || names(method, study)
                        .anyMatch(name -> convention.clues().contains(Words.of(name).last())))
        .filter(
            convention ->
                !method.classSide()
                    || !convention.meaning().matches(".*\\b(myself|me|my state)\\b.*"))
        .filter(
            convention ->
                !convention.meaning().contains("my state") || !Bodies.answersOther(method))
        .filter(convention -> !runsItsBlockOnce(method) && !hasNoElements(method, convention))
        .map(Convention::meaning);
  }

  /** A {@code select:} that neither loops nor hands on its block only borrows the name. */
  private static boolean hasNoElements(Method method, Convention convention) {
    return convention.meaning().contains("my elements")
        && !method.selector().equals("do:")
        && !method.references().selectors().contains(method.selector())
        && !loops(method);
  }

  /** Some classes call it {@code do:} to evaluate a block in a context of theirs. */
  public static boolean runsItsBlockOnce(Method method) {
    return method.selector().equals("do:")
        && (!loops(method)
            || method.sends().stream()
                .anyMatch(send -> send.selector().equals("value:") && send.argument(0).isSelf()));
  }

  private static Stream<String> names(Method method, Study study) {
    return Stream.concat(
        Stream.concat(Stream.of(method.className()), method.parameters().stream()),
        study.codebase().owner(method).stream()
            .flatMap(owner -> study.hierarchy().ancestorNames(owner).stream()));
  }

  static Optional<String> callout(Method method) {
    return calledFunctions(method)
        .findFirst()
        .filter(any -> method.body().statements().size() == 1)
        .map(name -> "Call the C function " + Grammar.code(name) + ".");
  }

  /** The name before the argument list in the C signature of each of its callouts. */
  public static Stream<String> calledFunctions(Method method) {
    return method.sends().stream()
        .flatMap(
            send ->
                send.selector().matches("(ffi|nb)Call:.*")
                        && send.argument(0) instanceof LiteralArray signature
                        && signature.elements().size() >= 3
                        && signature.elements().get(signature.elements().size() - 2)
                            instanceof Literal name
                        && name.value().matches("\\p{L}\\w*")
                    ? Stream.of(name.value())
                    : Stream.empty());
  }

  /** Double dispatch, which a method's shape alone shows. */
  static Optional<String> doubleDispatch(Scene scene) {
    Method method = scene.method();
    Send send = Bodies.onlyMessage(method).orElse(null);
    if (send != null
        && !method.classSide()
        && method.selector().matches("sendTo:|accept.*")
        && send.arguments().stream().anyMatch(Node::isSelf)
        && !Kernel.isEverydaySelector(send.selector())
        && scene.local(send.receiver()).isPresent()) {
      return Nouns.simple(send.receiver(), scene)
          .map(
              target ->
                  "Pass myself to "
                      + target.text()
                      + " with "
                      + Grammar.selector(send.selector())
                      + ".");
    }
    return Optional.empty();
  }

  private static boolean loops(Method method) {
    return method.references().selectors().stream().anyMatch(LOOP.asMatchPredicate());
  }
}
