package crcbot.writer.examples;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.facts.Conventions;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Lines;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the best real example of a class. Nothing is invented: each line is the project's own. */
public final class Examples {
  private static final int MAX_SOURCES = 60;
  private static final int MAX_LINES = 14;
  private static final int MAX_WIDTH = 130;
  private static final Pattern DOCTEST = Pattern.compile("\"\\s*([^\"]{3,200}?)\\s*>>>[^\"]*\"");

  private record RankedExample(String code, int score) {}

  private final ClassInfo subject;
  private final Codebase codebase;

  private Examples(ClassInfo subject, Codebase codebase) {
    this.subject = subject;
    this.codebase = codebase;
  }

  /** The best one that {@code isValid} accepts. */
  public static Optional<String> of(
      ClassInfo subject, Codebase codebase, Predicate<String> isValid) {
    Examples examples = new Examples(subject, codebase);
    return Stream.concat(examples.doctests(), examples.sources().flatMap(examples::slices))
        .filter(
            candidate ->
                candidate.code().lines().count() <= MAX_LINES
                    && candidate.code().lines().allMatch(line -> line.length() <= MAX_WIDTH))
        .sorted(Comparator.comparingInt(RankedExample::score).reversed())
        .map(RankedExample::code)
        .filter(isValid)
        .findFirst();
  }

  private Stream<RankedExample> doctests() {
    return subject.ownMethods().stream()
        .flatMap(method -> DOCTEST.matcher(Lines.normalize(method.bodySource())).results())
        .map(match -> match.group(1))
        .filter(code -> code.contains(subject.name()))
        .map(code -> new RankedExample(code, 8));
  }

  /** Examples and tests that name the class, and the tests whose {@code setUp} does. */
  private Stream<Method> sources() {
    return codebase.referrers(subject.name()).stream()
        .filter(method -> Conventions.isTest(method, codebase) || Conventions.isExample(method))
        .sorted(Comparator.comparing(method -> !method.className().startsWith(subject.name())))
        .flatMap(
            method ->
                method.selector().equals("setUp")
                    ? Stream.concat(
                        codebase.owner(method).stream()
                            .flatMap(owner -> owner.ownMethods().stream())
                            .filter(test -> test.selector().startsWith("test"))
                            .limit(MAX_SOURCES / 2),
                        Stream.of(method))
                    : Stream.of(method))
        .filter(method -> !method.faulty())
        .distinct()
        .limit(MAX_SOURCES);
  }

  private Stream<RankedExample> slices(Method source) {
    List<ScriptLine> script = Script.of(source, codebase);
    List<List<ScriptLine>> slices = new ArrayList<>();
    // A test of a failure shows how not to use the class.
    int penalty =
        source.references().selectors().stream()
                .anyMatch(selector -> selector.startsWith("should:raise:"))
            ? 6
            : 0;
    for (int i = 0; i < script.size() && slices.size() < 4; i++) {
      if (script.get(i).mentions(subject.name())) {
        int origin = i;
        Optional<List<ScriptLine>> whole =
            new Slicer(script, this::isPublicGlobal)
                .from(origin)
                .filter(lines -> instantiates(script.get(origin)));
        whole.or(() -> innerSlice(script, origin)).ifPresent(slices::add);
      }
    }
    return slices.stream()
        .filter(this::showsUse)
        .map(
            lines ->
                new RankedExample(
                    render(lines),
                    score(lines)
                        + (Conventions.isExample(source) ? 2 : 0)
                        + (source.className().startsWith(subject.name()) ? 2 : 0)
                        - penalty));
  }

  private boolean instantiates(ScriptLine line) {
    return line.node()
        .contains(node -> node instanceof Send send && send.receiver().isVariable(subject.name()));
  }

  /**
   * Where the whole statement needs the test, the expression in it that makes the object may not.
   */
  private Optional<List<ScriptLine>> innerSlice(List<ScriptLine> script, int origin) {
    ScriptLine line = script.get(origin);
    if (line.node() instanceof Send send && send.selector().startsWith("should")) {
      return Optional.empty();
    }
    List<ScriptLine> parts = new ArrayList<>();
    line.node().walk(node -> parts.add(new ScriptLine(line.method(), node)));
    return parts.stream()
        .filter(
            part ->
                (part.node() instanceof Cascade || part.node() instanceof Send)
                    && part.root().equals(Optional.of(subject.name())))
        .findFirst()
        .flatMap(
            part ->
                new Slicer(
                        Stream.concat(script.stream().limit(origin), Stream.of(part)).toList(),
                        this::isPublicGlobal)
                    .from(origin));
  }

  private boolean isPublicGlobal(String name) {
    return codebase
            .find(name)
            .map(
                found ->
                    Conventions.isTest(subject, codebase) || !Conventions.isTest(found, codebase))
            .orElse(true)
        && !isSharedVariable(name);
  }

  private boolean isSharedVariable(String name) {
    return codebase.find(name).isEmpty()
        && codebase.referrers(name).stream()
            .limit(5)
            .anyMatch(
                method ->
                    codebase
                        .owner(method)
                        .filter(
                            owner ->
                                owner.ownMethods().contains(method)
                                    && !codebase.collaborators(owner).contains(name))
                        .isPresent());
  }

  /** {@code Foo new} alone shows nothing. */
  private boolean showsUse(List<ScriptLine> lines) {
    return !selectors(lines).stream().allMatch(Set.of("new", "yourself")::contains);
  }

  private int score(List<ScriptLine> lines) {
    long own =
        selectors(lines).stream()
            .filter(
                selector ->
                    !Kernel.objectUnderstands(selector)
                        && subject.methods().stream()
                            .anyMatch(
                                method ->
                                    method.selector().equals(selector)
                                        && !Conventions.isPrivate(method)))
            .count();
    long hidden =
        selectors(lines).stream()
            .filter(selector -> selector.matches("(_|basic|instVar|private).*"))
            .count();
    boolean central =
        lines.stream().anyMatch(line -> line.root().equals(Optional.of(subject.name())));
    return (int)
        (3 * Math.min(own, 3) - 4 * hidden + (central ? 4 : 0) - render(lines).length() / 100);
  }

  private static Set<String> selectors(List<ScriptLine> lines) {
    Set<String> selectors = new HashSet<>();
    lines.forEach(
        line ->
            line.node()
                .walk(
                    node -> {
                      if (node instanceof Send send) {
                        selectors.add(send.selector());
                      }
                    }));
    return selectors;
  }

  private static String render(List<ScriptLine> lines) {
    Set<String> temporaries = new LinkedHashSet<>();
    for (ScriptLine line : lines) {
      line.node()
          .walk(
              node -> {
                if (node instanceof Assignment assignment
                    && !assignment.target().isCapitalized()
                    && !line.node()
                        .contains(
                            outer ->
                                outer instanceof Block block
                                    && block.temporaries().contains(assignment.target().name()))) {
                  temporaries.add(assignment.target().name());
                }
              });
    }
    List<String> sources = new ArrayList<>();
    lines.stream()
        .map(ScriptLine::source)
        .filter(source -> sources.isEmpty() || !source.equals(sources.get(sources.size() - 1)))
        .forEachOrdered(sources::add);
    return (temporaries.isEmpty() ? "" : "| " + String.join(" ", temporaries) + " |\n")
        + String.join(".\n", sources);
  }
}
