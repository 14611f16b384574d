package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.TestCode;
import crcbot.smalltalk.Pragma;
import crcbot.tonel.Method;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What Pharo's conventions say that a method or class is for. */
public final class Conventions {
  private static final Pattern PRIVATE_SELECTOR =
      Pattern.compile("_|old_|(basic|priv|private|prim|primitive)\\p{Lu}");
  private static final Pattern TOOLING_SELECTOR =
      Pattern.compile(
          "(gt|inspection|inspector|spotter)\\p{Lu}|(printOn:|storeOn:|displayString(On:)?"
              + "|systemIcon(Name)?|isAbstract|isDeprecated|annotation|ston(On:|Name))$");
  private static final Pattern TEST_ANCESTOR = Pattern.compile("Test(Case|Resource|s)?$");
  private static final Set<String> EXAMPLE_PRAGMAS =
      Set.of("example", "gtExample", "sampleInstance");

  private static final Set<String> PLUMBING =
      Set.of(
          "=",
          "hash",
          "initialize",
          "new",
          "defaultLayout",
          "connectPresenters",
          "updatePresenter",
          "doesNotUnderstand:",
          "finalize",
          "fieldsDesc",
          "enumDecl",
          "setUp",
          "tearDown",
          "startUp:",
          "shutDown:");

  private Conventions() {}

  public static boolean isPrivate(Method method) {
    String protocol = method.protocol().toLowerCase(Locale.ROOT);
    return method.declaredPrivate()
        || protocol.contains("private")
        || protocol.contains("internal")
        || protocol.contains("primitive")
        || PRIVATE_SELECTOR.matcher(method.selector()).lookingAt()
        || method.body().comment().strip().regionMatches(true, 0, "private", 0, "private".length());
  }

  /** Whether the method is an example, or stands among them. */
  public static boolean isExample(Method method) {
    return isRunnableExample(method)
        || method.protocol().contains("xample")
        || isExampleClass(method.className());
  }

  public static boolean isRunnableExample(Method method) {
    String selector = method.selector();
    if (selector.startsWith("example")
        || (method.classSide() && (selector.startsWith("demo") || selector.endsWith("Example")))) {
      return true;
    }
    for (Pragma pragma : method.body().pragmas()) {
      if (EXAMPLE_PRAGMAS.contains(pragma.selector())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isExampleClass(String name) {
    return name.endsWith("Example") || name.endsWith("Examples");
  }

  /** Whether the method serves the IDE or Magritte and not the class's clients. */
  static boolean isTooling(Method method) {
    return TOOLING_SELECTOR.matcher(method.selector()).lookingAt()
        || (method.selector().endsWith("Description") && !method.body().pragmas().isEmpty());
  }

  /** Whether the method is something that a client would look for. */
  public static boolean isForClients(Method method) {
    return !method.faulty()
        && !isPrivate(method)
        && (Hook.isRequired(method) || !Mechanism.isStub(method))
        && !isExample(method)
        && !isTooling(method)
        && !isInitializer(method)
        && !PLUMBING.contains(method.selector());
  }

  /** Whether the method only sets up a new object. */
  public static boolean isInitializer(Method method) {
    return !method.classSide()
        && (method.selector().startsWith("initialize")
            || method.selector().equals("postCopy")
            || method.protocol().startsWith("initiali"));
  }

  /** Whether the class is a test, or a mock or fixture in a package of tests. */
  public static boolean isTest(ClassInfo subject, Codebase codebase) {
    if (TestCode.isTestPackage(subject.packageName())) {
      return true;
    }
    for (String ancestor : codebase.hierarchy().ancestorNames(subject)) {
      if (TEST_ANCESTOR.matcher(ancestor).find()) {
        return true;
      }
    }
    return false;
  }

  public static boolean isTest(Method method, Codebase codebase) {
    return TestCode.holds(method)
        || codebase.owner(method).map(owner -> isTest(owner, codebase)).orElse(false);
  }

  /** Whether the method only tries out or shows the product. */
  static boolean isTestOrExample(Method method, Codebase codebase) {
    return isTest(method, codebase)
        || ClassInfo.folderOf(method.path()).contains("Example")
        || method.className().contains("Demo")
        || isExample(method);
  }
}
