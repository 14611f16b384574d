package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Creations;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A public method, and how much it matters to a client.
 *
 * @param constructor whether it is a class-side method that makes an instance
 * @param reach how many other methods of its class it leads to
 */
public record Message(
    Method method, boolean constructor, int reach, int weight, Audience audience) {
  private static final Pattern INITIALIZER = Pattern.compile("init(ialize|\\p{Lu}).*");
  private static final Pattern PUBLIC_PROTOCOL = Pattern.compile("(?i).*\\b(api|public)\\b.*");
  private static final Pattern CALLBACK =
      Pattern.compile("(?i).*accept(visitor)?:|visit.*|doesNotUnderstand:|startUp:?|shutDown:?");
  private static final Pattern PRIVATE_SELECTOR =
      Pattern.compile("(_|basic\\p{Lu}|priv(ate)?\\p{Lu}|prim\\p{Lu}).*");
  private static final Pattern PRIVATE_COMMENT = Pattern.compile("(?is)\\s*private\\b.*");
  private static final Pattern SETTER = Pattern.compile("set\\p{Lu}.*:");
  private static final Pattern PRIVATE_PROTOCOL =
      Pattern.compile("(?i).*(private|internal|primitive).*");
  private static final Pattern TOOLING =
      Pattern.compile(
          "(?i)(gt|inspection|inspector).*|print(On:|String|.*On:)|display(String.*)|inspect|storeOn:|ston\\p{Lu}.*|fromSton:|reduceActionFor.*|scanForTokenX.*");
  private static final Set<String> PLUMBING =
      Set.of(
          "initialize",
          "=",
          "hash",
          "postCopy",
          "isAbstract",
          "isDeprecated",
          "new",
          "species",
          "setUp",
          "tearDown",
          "fieldsDesc",
          "enumDecl",
          "connectPresenters",
          "defaultLayout",
          "defaultSpec");

  private static final int NAMESAKE = 8;

  /** One whose senders have not been looked for. */
  Message(Method method, boolean constructor, int reach, int weight) {
    this(method, constructor, reach, weight, Audience.ANYONE);
  }

  static List<Message> allOf(
      ClassInfo subject, Clients clients, List<String> ownVerbs, Study study) {
    List<Message> messages = new ArrayList<>();
    for (Method method : subject.ownMethods()) {
      boolean wanted = clients.senders(method.selector()) > 0;
      if (!method.faulty()
          && !PLUMBING.contains(method.selector())
          && !isTooling(method)
          && !isPrivate(method)
          && !Bodies.isDeprecated(method)
          && !(study.alwaysFails(method) && !wanted)
          && (wanted || !INITIALIZER.matcher(method.selector()).matches())
          && !isSetUp(method)
          && !Bodies.onlySends(method, "flag:")
          && subject.method(method.selector(), method.classSide()).equals(Optional.of(method))) {
        int reach = Reach.of(method, study).size();
        Audience audience = Audience.of(method, subject, clients, study);
        boolean constructor = isConstructor(method, subject, study);
        messages.add(
            new Message(
                method,
                constructor,
                reach,
                weigh(method, reach, audience, clients, study)
                    + (isNamesake(method, ownVerbs, study) ? NAMESAKE : 0),
                audience));
      }
    }
    messages.sort(Comparator.comparingInt(Message::weight).reversed());
    return messages;
  }

  /** Whether it sets an object up, or is one that every object has. */
  public static boolean isPlumbing(Method method) {
    return PLUMBING.contains(method.selector())
        || INITIALIZER.matcher(method.selector()).matches()
        || isSetUp(method);
  }

  /** By convention, {@code setName:} only serves a constructor. */
  private static boolean isSetUp(Method method) {
    return SETTER.matcher(method.selector()).matches()
        && method.body().statements().stream()
            .allMatch(
                statement ->
                    statement instanceof Assignment
                        || (statement instanceof Send send && send.receiver().isVariable("super")));
  }

  /** Such as {@code import} or {@code importFrom:} in an importer. */
  private static boolean isNamesake(Method method, List<String> ownVerbs, Study study) {
    Words words = Words.of(Selectors.firstKeyword(method.selector()));
    return ownVerbs.contains(words.first())
        && words.beforeFunctionWord().size() == 1
        && !study.fields().isAccessor(method);
  }

  private static int weigh(
      Method method, int reach, Audience audience, Clients clients, Study study) {
    String selector = method.selector();
    boolean fromOutside = audience == Audience.CLIENTS || clients.isTested(selector);
    boolean helper = audience == Audience.ITSELF;
    int senders = Math.max(clients.senders(selector), audience == Audience.CLIENTS ? 1 : 0);
    int weight = 3 * Math.min(senders, 3) + (clients.isTested(selector) ? 3 : 0);
    weight += PUBLIC_PROTOCOL.matcher(method.protocol()).matches() ? 3 : 0;
    weight += study.overriddenBy(method).filter(Bodies::isAbstract).isPresent() ? 3 : 0;
    weight += Math.min(method.references().selectors().size() / 4, 1) + (helper ? 0 : reach / 2);
    Words words = Words.of(Selectors.firstKeyword(selector));
    // The plainest names go to a class's main operations: open, run, find:.
    weight += Lexicon.isVerb(words.first()) ? (words.size() == 1 ? 3 : 1) : 0;
    weight -=
        !fromOutside
                && (method.selector().startsWith("default") || method.selector().endsWith("Class"))
            ? 3
            : 0;
    weight -= helper ? 4 : 0;
    weight -= study.fields().isAccessor(method) || isConstant(method) ? 4 : 0;
    weight -= CALLBACK.matcher(selector).matches() ? 6 : 0;
    return weight - (Bodies.isExample(method) ? 2 : 0);
  }

  public static boolean isConstructor(Method method, ClassInfo subject, Study study) {
    return method.classSide()
        && !Bodies.isExample(method)
        && study.types().answerOf(method).isInstanceOf(subject.name())
        && !Creations.isCached(method, study);
  }

  public static boolean isPrivate(Method method) {
    return method.declaredPrivate()
        || PRIVATE_PROTOCOL.matcher(method.protocol()).matches()
        || PRIVATE_SELECTOR.matcher(method.selector()).matches()
        || PRIVATE_COMMENT.matcher(method.body().comment()).matches();
  }

  /** For printing and inspectors, or written by a generator. */
  public static boolean isTooling(Method method) {
    return TOOLING.matcher(method.selector()).matches()
        || method.protocol().endsWith("structure variables")
        || method.body().pragmas().stream()
            .anyMatch(pragma -> pragma.selector().matches("(gt|inspector|magritte).*"));
  }

  /** Whether it does nothing, or only answers a literal or a name. */
  public static boolean isConstant(Method method) {
    return method.body().statements().stream()
        .allMatch(
            statement -> statement instanceof Return answer && answer.value().children().isEmpty());
  }

  /** Whether a method has real code: it is no constant, accessor, abstract or failing one. */
  public static boolean works(Method method, Study study) {
    return !isConstant(method)
        && !Bodies.isAbstract(method)
        && !study.alwaysFails(method)
        && !study.fields().isAccessor(method);
  }

  /** Whether clients send it, or it stands out among the rest. */
  public boolean isWanted() {
    return audience == Audience.CLIENTS || weight >= 3;
  }

  /** Whether it is named for an action. */
  public boolean isCommand() {
    return Lexicon.isVerb(Words.of(selector()).first());
  }

  public String selector() {
    return method.selector();
  }
}
