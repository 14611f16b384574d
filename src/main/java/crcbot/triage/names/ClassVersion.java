package crcbot.triage.names;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.tonel.TonelFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files of a class on one side of a revision. Comparing two shows what was renamed. */
final class ClassVersion {
  private static final double SHARED_MEMBERS = 0.7;
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_]+|\\S");

  private final String name;
  private final int faults;
  private final List<Method> methods = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final Set<String> selectors = new HashSet<>();
  private String comment = "";

  ClassVersion(String name, List<TonelFile> files, int faults) {
    this.name = name;
    this.faults = faults;
    for (TonelFile file : files) {
      variables.addAll(file.header().variableNames());
      methods.addAll(file.methods());
      comment += file.comment();
    }
    methods.forEach(method -> selectors.add(method.selector()));
  }

  String comment() {
    return comment;
  }

  /** What a newly faulty file holds is unknown, not gone. */
  boolean loses(NameKind kind, String member, ClassVersion later) {
    return has(kind, member) && !later.has(kind, member) && later.faults <= faults;
  }

  /** The variables, and the first words of the selectors, that a later version lacks. */
  List<String> wordsLostIn(ClassVersion later) {
    List<String> words = new ArrayList<>(variables);
    words.removeAll(later.variables);
    for (String selector : selectors) {
      if (!later.selectors.contains(selector)) {
        words.add(Selectors.firstKeyword(selector));
      }
    }
    return words;
  }

  boolean has(NameKind kind, String member) {
    return (kind == NameKind.VARIABLE ? variables : selectors).contains(member);
  }

  /** Whether the later class has most of the same members, or is as empty and as commented. */
  boolean isLike(ClassVersion later) {
    Set<String> all = members();
    Set<String> shared = members();
    all.addAll(later.members());
    shared.retainAll(later.members());
    boolean sameComment =
        !comment.isBlank()
            && comment.replace(name, later.name).equals(later.comment.replace(name, later.name));
    return shared.size() >= SHARED_MEMBERS * all.size() && (shared.size() >= 2 || sameComment);
  }

  private Set<String> members() {
    Set<String> members = new HashSet<>(variables);
    selectors.forEach(selector -> members.add("#" + selector));
    return members;
  }

  /** The new variable that most of the old one's users have in its place. */
  @Nullable String renamedVariable(String variable, ClassVersion later) {
    List<String> gone = new ArrayList<>(variables);
    gone.removeAll(later.variables);
    List<String> added = new ArrayList<>(later.variables);
    added.removeAll(variables);
    return onlyMatch(
        variable,
        gone,
        added,
        (from, to) -> {
          List<List<String>> uses = usesOf(from);
          int all = uses.size();
          uses.retainAll(later.usesOf(to));
          return 2 * uses.size() > all;
        });
  }

  /** For each method that uses a variable, the tokens around each use. */
  private List<List<String>> usesOf(String variable) {
    List<List<String>> uses = new ArrayList<>();
    for (Method method : methods) {
      if (!method.bodySource().contains(variable) || method.parameters().contains(variable)) {
        continue;
      }
      List<String> tokens = tokens(method, Map.of(variable, ""));
      List<String> context = new ArrayList<>();
      for (int i = 0; i < tokens.size(); i++) {
        if (tokens.get(i).isEmpty()) {
          context.addAll(tokens.subList(Math.max(0, i - 1), Math.min(tokens.size(), i + 4)));
        }
      }
      if (!context.isEmpty()) {
        uses.add(context);
      }
    }
    return uses;
  }

  /** The selector of the new method that has the old one's body. */
  @Nullable String renamedSelector(String selector, ClassVersion later) {
    Map<String, String> renames = new HashMap<>(Map.of(name, later.name));
    for (String variable : variables) {
      if (!later.variables.contains(variable)) {
        renames.compute(variable, (key, none) -> renamedVariable(variable, later));
      }
    }
    List<Method> gone = new ArrayList<>(methods);
    gone.removeIf(method -> later.selectors.contains(method.selector()));
    List<Method> added = new ArrayList<>(later.methods);
    added.removeIf(method -> selectors.contains(method.selector()));
    for (Method old : gone) {
      if (old.selector().equals(selector)) {
        Method match = onlyMatch(old, gone, added, (from, to) -> isSameMethod(from, to, renames));
        return match == null ? null : match.selector();
      }
    }
    return null;
  }

  private static boolean isSameMethod(Method old, Method now, Map<String, String> known) {
    if (old.classSide() != now.classSide() || old.parameters().size() != now.parameters().size()) {
      return false;
    }
    Map<String, String> renames = new HashMap<>(known);
    for (int i = 0; i < old.parameters().size(); i++) {
      renames.put(old.parameters().get(i), now.parameters().get(i));
    }
    List<String> body = tokens(old, renames);
    // Unrelated methods share bodies such as "^ true", so for those the names must be alike too.
    boolean trivial =
        body.size() <= 3
            && String.join(" ", body).matches("(\\^ ?)?(self.*|true|false|nil|\\W.*|\\d+)?");
    return body.equals(tokens(now, Map.of()))
        && (!trivial
            || 2 * NearMiss.sharedEnds(old.selector(), now.selector()) > old.selector().length());
  }

  private static List<String> tokens(Method method, Map<String, String> renames) {
    List<String> tokens = new ArrayList<>();
    for (Node statement : method.body().statements()) {
      Matcher token = TOKEN.matcher(method.sourceOf(statement));
      while (token.find()) {
        tokens.add(renames.getOrDefault(token.group(), token.group()));
      }
    }
    return tokens;
  }

  /** The one added member that is like this removed one, and like no other removed one. */
  private static <T> @Nullable T onlyMatch(
      T removed, List<T> allRemoved, List<T> added, BiPredicate<T, T> alike) {
    List<T> matches = new ArrayList<>(added);
    matches.removeIf(each -> !alike.test(removed, each));
    if (matches.size() != 1) {
      return null;
    }
    List<T> rivals = new ArrayList<>(allRemoved);
    rivals.removeIf(each -> !alike.test(each, matches.get(0)));
    return rivals.size() == 1 ? matches.get(0) : null;
  }
}
