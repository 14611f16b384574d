package crcbot.model;

import static crcbot.model.BriefPart.Evidence.CODE;
import static crcbot.model.BriefPart.Evidence.FACTS;
import static crcbot.model.BriefPart.Evidence.PROSE;

import crcbot.card.Vocabulary;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.facts.Certainty;
import crcbot.facts.FactFinder;
import crcbot.facts.Facts;
import crcbot.settings.Settings;
import crcbot.tonel.Lines;
import crcbot.tonel.Method;
import crcbot.triage.ClassComment;
import crcbot.writer.CardWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes the briefs of one codebase. Thread-safe.
 *
 * <p>Each part of a brief has its own allowance of characters. Its candidates are ranked, and taken
 * whole while they fit, so a model never sees half a statement. The allowances keep both requests
 * for an ordinary class under 20,000 tokens together.
 */
public final class BriefBuilder {
  private static final int DEFINITION = 3000;
  private static final int EXISTING_COMMENT = 3000;
  private static final int OTHER_COMMENT = 1000;
  private static final int DOCUMENTS = 2000;
  private static final int PULL_REQUEST = 1500;
  private static final int NAME_LIST = 500;
  private static final int OVERRIDE_LIST = 1500;
  private static final int METHODS = 20_000;
  private static final int LONG_METHOD = 3000;
  private static final int OTHER_SELECTORS = 2000;
  private static final int INHERITED = 5000;
  private static final int OVERRIDES = 4500;
  private static final int CALLED = 3500;
  private static final int CLIENTS = 4500;
  private static final int PROBABLE_CLIENTS = 2000;
  private static final int TESTS = 1500;
  private static final int TESTS_FOR_EXAMPLE = 3500;
  private static final int SEEN_FACTS = 2500;
  private static final int INFERRED_FACTS = 800;

  private final Codebase codebase;
  private final Settings settings;
  private final FactFinder finder;
  private final ProjectProse prose;

  public BriefBuilder(Codebase codebase, Settings settings) {
    this.codebase = codebase;
    this.settings = settings;
    this.finder = new FactFinder(codebase);
    this.prose = new ProjectProse(codebase);
  }

  /** The rules that every card is written by, which are sent as the system prompt. */
  public String instructions() {
    return Prompt.system(settings);
  }

  /** The brief of a class; {@code change} is the pull request under review, if there is one. */
  public Brief of(ClassInfo subject, String personsText, CardWriter.@Nullable Change change) {
    InheritedCode hierarchy = new InheritedCode(codebase, subject);
    Map<Method, List<Method>> overrides = hierarchy.below();

    List<String> overriding =
        Excerpts.inTurns(overrides.values()).stream().map(Excerpts::whole).toList();
    Facts facts = finder.of(subject);
    LinkedCode linked = new LinkedCode(codebase, finder, facts);
    List<String> inherited =
        hierarchy.above(linked.sentSelectors()).stream().map(Excerpts::whole).toList();
    String definition =
        subject.file().text().substring(subject.header().start(), subject.header().map().end());

    List<BriefPart> parts = new ArrayList<>();
    parts.add(
        new BriefPart("definition", CODE, Excerpts.clip(Lines.normalize(definition), DEFINITION)));
    parts.addAll(proseParts(subject, personsText, change));
    parts.add(new BriefPart("relatives", CODE, relatives(subject, overrides)));
    parts.addAll(methodParts(subject, linked.sentSelectors()));
    parts.add(code("inherited methods that it uses or that drive it", inherited, INHERITED));
    parts.add(code("overrides of its methods", overriding, OVERRIDES));
    parts.add(code("methods that it calls", linked.called(), CALLED));
    parts.add(code("clients", linked.clients(), CLIENTS));
    parts.add(code("probable clients", linked.probableClients(), PROBABLE_CLIENTS));
    int forTests = settings.examples() ? TESTS_FOR_EXAMPLE : TESTS;
    parts.add(code("tests and examples", linked.testsAndExamples(settings.examples()), forTests));
    String seen = FactTable.of(facts, Certainty.SEEN, SEEN_FACTS);
    parts.add(new BriefPart("some facts, seen in the code", FACTS, seen));
    String inferred = FactTable.of(facts, Certainty.INFERRED, INFERRED_FACTS);
    parts.add(new BriefPart("some facts, inferred and perhaps wrong", FACTS, inferred));
    parts.removeIf(part -> part.text().isBlank());
    return new Brief(codebase, settings, facts, personsText, parts);
  }

  private List<BriefPart> proseParts(
      ClassInfo subject, String personsText, CardWriter.@Nullable Change change) {
    List<BriefPart> parts = new ArrayList<>();
    parts.add(prose("existing comment", ClassComment.of(personsText).ownWords(), EXISTING_COMMENT));
    ClassInfo superclass = codebase.hierarchy().superclass(subject).orElse(null);
    if (superclass != null && !superclass.name().equals("Object")) {
      String comment = ClassComment.of(superclass).ownWords();
      parts.add(prose("comment of the superclass", comment, OTHER_COMMENT));
    }
    parts.add(prose("comment of the package", prose.packageComment(subject), OTHER_COMMENT));
    String paragraphs = Excerpts.fitting(prose.paragraphsOn(subject), "\n\n", DOCUMENTS);
    parts.add(new BriefPart("documents that name it", PROSE, paragraphs));
    if (change != null && change.addedPaths().contains(subject.path())) {
      // What a template hides in HTML comments is nothing that the author said.
      String description = change.description().replaceAll("(?s)<!--.*?(-->|$)", "");
      String text = (change.title() + "\n\n" + Lines.normalize(description)).strip();
      parts.add(prose("pull request that adds it", text, PULL_REQUEST));
    }
    return parts;
  }

  private static BriefPart prose(String title, String text, int limit) {
    return new BriefPart(title, PROSE, Excerpts.clip(text, limit));
  }

  private static BriefPart code(String title, List<String> methods, int limit) {
    return new BriefPart(title, CODE, Excerpts.fitting(methods, "\n\n", limit));
  }

  private String relatives(ClassInfo subject, Map<Method, List<Method>> overrides) {
    Hierarchy hierarchy = codebase.hierarchy();
    List<String> lines = new ArrayList<>();
    addList(lines, "Superclasses, nearest first", hierarchy.ancestorNames(subject));
    addList(lines, "Subclasses", hierarchy.subclasses(subject));
    addList(lines, "Users of this trait", hierarchy.users(subject));
    if (!subject.superclassName().equals("Object")) {
      List<ClassInfo> siblings = new ArrayList<>(hierarchy.withSiblings(subject));
      siblings.remove(subject);
      addList(lines, "Siblings", siblings);
    }
    addList(lines, "Named by it, but not defined in this project", foreignNames(subject));
    List<String> details = new ArrayList<>();
    for (ClassInfo provider : hierarchy.providers(subject)) {
      if (!provider.equals(subject) && !provider.name().equals("Object")) {
        addList(details, "Variables from " + provider.name(), provider.variableNames());
      }
    }
    overrides.forEach(
        (own, others) ->
            addList(
                details,
                own + " is overridden in",
                others.stream().map(Method::className).toList()));
    lines.add(Excerpts.fitting(details, "\n", OVERRIDE_LIST));
    return String.join("\n", lines).strip();
  }

  /** They come from Pharo or a library, or are gone; either way their code cannot be shown. */
  private List<String> foreignNames(ClassInfo subject) {
    Set<String> names = new TreeSet<>();
    subject.ownMethods().forEach(method -> names.addAll(method.references().globals()));
    Vocabulary vocabulary = new Vocabulary(codebase, subject);
    names.removeIf(
        name ->
            codebase.find(name).isPresent()
                || Kernel.isCommonplace(name)
                || vocabulary.hasVariable(name));
    return List.copyOf(names);
  }

  private static void addList(List<String> lines, String label, List<?> names) {
    if (!names.isEmpty()) {
      List<String> texts = names.stream().map(String::valueOf).toList();
      lines.add(label + ": " + Excerpts.fitting(texts, ", ", NAME_LIST));
    }
  }

  /**
   * The class's own methods by protocol; if not all fit, the most telling, and the others' names.
   */
  private static List<BriefPart> methodParts(ClassInfo subject, Set<String> sentByClients) {
    // Within a rank the protocols take turns, so that a long one cannot crowd out the others.
    Map<String, List<Method>> protocols = new LinkedHashMap<>();
    for (Method method : subject.methods()) {
      protocols.computeIfAbsent(method.protocol(), key -> new ArrayList<>()).add(method);
    }
    List<Method> ranked = Excerpts.inTurns(protocols.values());
    ranked.sort(Comparator.comparingInt(method -> rank(method, sentByClients)));
    Map<String, List<String>> byProtocol = new LinkedHashMap<>();
    List<String> leftOut = new ArrayList<>();
    int room = METHODS;
    for (Method method : ranked) {
      String source = Excerpts.clip(Excerpts.whole(method), LONG_METHOD);
      String heading = "{ #category : '" + method.protocol() + "' }\n";
      int length = source.length() + (byProtocol.containsKey(heading) ? 0 : heading.length()) + 2;
      if (length <= room) {
        room -= length;
        byProtocol.computeIfAbsent(heading, key -> new ArrayList<>()).add(source);
      } else {
        leftOut.add((method.classSide() ? "class>>#" : "#") + method.selector());
      }
    }
    StringJoiner shown = new StringJoiner("\n\n");
    byProtocol.forEach((heading, sources) -> shown.add(heading + String.join("\n\n", sources)));
    return List.of(
        new BriefPart("methods", CODE, shown.toString()),
        new BriefPart("methods not shown", CODE, Excerpts.fitting(leftOut, " ", OTHER_SELECTORS)));
  }

  private static int rank(Method method, Set<String> sentByClients) {
    if (method.selector().equals("initialize")
        || method.references().selectors().contains("subclassResponsibility")
        || method.protocol().contains("creation")) {
      return 0;
    } else if (sentByClients.contains(method.selector())) {
      return 1;
    } else if (method.protocol().startsWith("*") || method.protocol().contains("example")) {
      return 5;
    } else if (method.protocol().contains("private")) {
      return 4;
    }
    return method.body().comment().isEmpty() ? 3 : 2;
  }
}
