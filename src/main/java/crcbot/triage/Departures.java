package crcbot.triage;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node.Variable;
import crcbot.source.TreeDiff;
import crcbot.tonel.Method;
import crcbot.tonel.TonelFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a change removed or renamed: names that its base defines and its head does not. */
final class Departures {
  private static final double SAME_CLASS = 0.7;
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_]+|\\S");

  /**
   * A name that went away.
   *
   * @param owner the class that had it, by its name in the base; a class is its own owner
   * @param replacement its new name, or null if there is none that we are sure of
   */
  record Departure(StaleName.Sort sort, String owner, String name, @Nullable String replacement) {}

  private final Codebase base;
  private final Codebase head;
  private final Map<String, String> renamedClasses = new HashMap<>();
  private final List<Departure> all = new ArrayList<>();

  Departures(Codebase base, Codebase head, TreeDiff diff) {
    this.base = base;
    this.head = head;
    // What an unreadable file held is unknown, not gone.
    List<TonelFile> before =
        base.files().tonelFiles().stream()
            .filter(
                file ->
                    (diff.changed().contains(file.path()) || diff.removed().contains(file.path()))
                        && isReadable(file))
            .toList();
    List<ClassInfo> classes =
        before.stream().flatMap(file -> base.at(file.path()).stream()).toList();
    findClasses(classes, diff);
    Map<String, Map<String, String>> renamedVariables = new HashMap<>();
    classes.forEach(old -> renamedVariables.put(old.name(), findVariables(old)));
    for (TonelFile file : before) {
      for (Method method : file.methods()) {
        findSelector(method, renamedVariables.getOrDefault(method.className(), Map.of()));
      }
    }
  }

  private boolean isReadable(TonelFile old) {
    return !head.files().isRefused(old.path())
        && head.at(old.path())
            .map(now -> now.file().problems().size() <= old.problems().size())
            .orElse(true);
  }

  List<Departure> all() {
    return all;
  }

  /** The class of the head that a class of the base became. */
  Optional<ClassInfo> successor(String name) {
    return head.find(renamedClasses.getOrDefault(name, name));
  }

  /** The class of the base that a class of the head was. */
  Optional<ClassInfo> predecessor(ClassInfo now) {
    return base.at(now.path())
        .or(() -> base.find(now.name()))
        .or(
            () ->
                renamedClasses.entrySet().stream()
                    .filter(rename -> rename.getValue().equals(now.name()))
                    .findFirst()
                    .flatMap(rename -> base.find(rename.getKey())));
  }

  private void findClasses(List<ClassInfo> classes, TreeDiff diff) {
    List<ClassInfo> gone = classes.stream().filter(old -> head.find(old.name()).isEmpty()).toList();
    List<ClassInfo> added =
        diff.changed().stream()
            .flatMap(path -> head.at(path).stream())
            .filter(now -> base.find(now.name()).isEmpty())
            .toList();
    Map<ClassInfo, Set<String>> members = new HashMap<>();
    BiPredicate<ClassInfo, ClassInfo> alike =
        (old, now) ->
            old.isTrait() == now.isTrait()
                && isSameClass(
                    old,
                    now,
                    members.computeIfAbsent(old, Departures::members),
                    members.computeIfAbsent(now, Departures::members));
    for (ClassInfo old : gone) {
      onlyMatch(old, gone, added, alike)
          .ifPresent(now -> renamedClasses.put(old.name(), now.name()));
      String replacement = renamedClasses.get(old.name());
      // A class that the code still uses has moved to another project.
      if (replacement != null || !head.knows(old.name())) {
        all.add(new Departure(StaleName.Sort.CLASS, old.name(), old.name(), replacement));
      }
    }
  }

  private static boolean isSameClass(
      ClassInfo old, ClassInfo now, Set<String> before, Set<String> after) {
    long shared = before.stream().filter(after::contains).count();
    boolean sameComment =
        !old.comment().isBlank()
            && old.comment()
                .replace(old.name(), now.name())
                .equals(now.comment().replace(old.name(), now.name()));
    boolean sameMembers = shared >= SAME_CLASS * (before.size() + after.size() - shared);
    return sameMembers && (shared >= 2 || sameComment);
  }

  private static Set<String> members(ClassInfo subject) {
    Set<String> members = new HashSet<>(subject.variableNames());
    subject.ownMethods().forEach(method -> members.add("#" + method.selector()));
    return members;
  }

  private Map<String, String> findVariables(ClassInfo old) {
    ClassInfo now = successor(old.name()).orElse(null);
    if (now == null) {
      return Map.of();
    }
    Set<String> kept = new HashSet<>();
    Stream.concat(
            head.hierarchy().providers(now).stream(), head.hierarchy().descendants(now).stream())
        .forEach(each -> kept.addAll(each.variableNames()));
    List<String> gone = old.variableNames().stream().filter(name -> !kept.contains(name)).toList();
    List<String> added = new ArrayList<>(now.variableNames());
    added.removeAll(old.variableNames());
    Map<String, String> renamed = new HashMap<>();
    for (String name : gone) {
      onlyMatch(name, gone, added, (from, to) -> takesPlaceOf(old, from, now, to))
          .ifPresent(to -> renamed.put(name, to));
      // A variable that methods still use went to a superclass or trait of another project.
      if (renamed.containsKey(name)
          || now.ownMethods().stream().noneMatch(method -> uses(method, name))) {
        all.add(new Departure(StaleName.Sort.VARIABLE, old.name(), name, renamed.get(name)));
      }
    }
    return renamed;
  }

  /** Whether most methods that used one variable are still there with the other in its place. */
  private static boolean takesPlaceOf(ClassInfo old, String from, ClassInfo now, String to) {
    List<Method> users = old.ownMethods().stream().filter(method -> uses(method, from)).toList();
    Set<List<String>> bodies =
        now.ownMethods().stream()
            .filter(method -> uses(method, to))
            .map(method -> around(method, to))
            .collect(Collectors.toSet());
    return 2 * users.stream().filter(method -> bodies.contains(around(method, from))).count()
        > users.size();
  }

  /** The tokens on either side of each use of a variable, which other renames leave alone. */
  private static List<String> around(Method method, String variable) {
    List<String> tokens = tokens(method, Map.of());
    List<String> context = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).equals(variable)) {
        context.addAll(tokens.subList(Math.max(0, i - 1), i));
        context.addAll(tokens.subList(i + 1, Math.min(tokens.size(), i + 4)));
      }
    }
    context.replaceAll(token -> token.equals(variable) ? "" : token);
    return context;
  }

  private static boolean uses(Method method, String variable) {
    return !method.parameters().contains(variable)
        && !method.body().temporaries().contains(variable)
        && method.body().statements().stream()
            .anyMatch(statement -> statement.contains(node -> node.isVariable(variable)));
  }

  private void findSelector(Method method, Map<String, String> renamedVariables) {
    String selector = method.selector();
    ClassInfo old = base.owner(method).orElse(null);
    ClassInfo now = successor(method.className()).orElse(null);
    boolean kept =
        now == null
            ? head.implementors(selector).stream()
                .anyMatch(each -> each.className().equals(method.className()))
            : head.hierarchy().understands(now, selector);
    // Without its override, a class still inherits the message, perhaps from another project.
    boolean overrode =
        method.body().sends().stream()
            .anyMatch(
                send -> send.receiver().isVariable("super") && send.selector().equals(selector));
    if (kept || overrode || Kernel.objectUnderstands(selector)) {
      return;
    }
    String replacement = null;
    if (old != null && now != null) {
      replacement =
          onlyMatch(
                  method,
                  lacking(old, now),
                  lacking(now, old),
                  (from, to) -> isSameMethod(from, to, renamedVariables))
              .map(Method::selector)
              .orElse(null);
    }
    all.add(new Departure(StaleName.Sort.SELECTOR, method.className(), selector, replacement));
  }

  private static List<Method> lacking(ClassInfo has, ClassInfo lacks) {
    return has.methods().stream()
        .filter(method -> lacks.method(method.selector(), method.classSide()).isEmpty())
        .toList();
  }

  private boolean isSameMethod(Method old, Method now, Map<String, String> renamedVariables) {
    if (old.classSide() != now.classSide() || old.parameters().size() != now.parameters().size()) {
      return false;
    }
    Map<String, String> renames = new HashMap<>(renamedVariables);
    renames.putAll(renamedClasses);
    for (int i = 0; i < old.parameters().size(); i++) {
      renames.put(old.parameters().get(i), now.parameters().get(i));
    }
    List<String> body = tokens(old, renames);
    // Unrelated methods share bodies such as "^ true", so for those the senders must agree too.
    boolean trivial =
        body.size() <= 3
            && old.references().selectors().size() <= 1
            && renamedVariables.values().stream().noneMatch(body::contains);
    return body.equals(tokens(now, Map.of()))
        && (!trivial
            || sendersSwitched(old.selector(), now.selector())
            || now.body().statements().stream()
                .anyMatch(
                    statement ->
                        statement.contains(node -> node instanceof Variable && !node.isSelf())));
  }

  private boolean sendersSwitched(String from, String to) {
    Set<String> former =
        base.senders(from).stream().map(Method::toString).collect(Collectors.toSet());
    return head.senders(to).stream().anyMatch(sender -> former.contains(sender.toString()));
  }

  private static List<String> tokens(Method method, Map<String, String> renames) {
    return method.body().statements().stream()
        .flatMap(statement -> TOKEN.matcher(method.sourceOf(statement)).results())
        .map(token -> renames.getOrDefault(token.group(), token.group()))
        .toList();
  }

  /** The one newcomer that is like the departed one and like no other that departed. */
  private static <T> Optional<T> onlyMatch(
      T departed, List<T> allDeparted, List<T> newcomers, BiPredicate<T, T> alike) {
    List<T> matches =
        newcomers.stream().filter(newcomer -> alike.test(departed, newcomer)).limit(2).toList();
    boolean unique =
        matches.size() == 1
            && allDeparted.stream().filter(other -> alike.test(other, matches.get(0))).count() == 1;
    return unique ? Optional.of(matches.get(0)) : Optional.empty();
  }
}
