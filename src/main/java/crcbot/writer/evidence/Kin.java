package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.tonel.Method;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A class's place among its relatives.
 *
 * @param superclass its superclass if that says something, else empty
 * @param heirs its subclasses, or the users of a trait, without tests
 * @param required the messages that it leaves to them
 * @param callers its own methods that send those
 * @param fulfilled the abstract methods above it that it implements
 * @param overridden the other inherited methods that it replaces, the rarest among siblings first
 */
public record Kin(
    String superclass,
    List<String> heirs,
    boolean isAbstract,
    boolean instantiated,
    List<Method> required,
    List<String> callers,
    List<Method> fulfilled,
    List<Method> overridden) {
  private static final Set<String> BLAND = Set.of("Object", "ProtoObject", "Model", "");

  /** Its methods that fill in or replace inherited ones. */
  public List<Method> hooks() {
    return Stream.concat(fulfilled.stream(), overridden.stream()).toList();
  }

  /** Whether being a subclass of it says nothing. */
  public static boolean isBland(String className) {
    return BLAND.contains(className);
  }

  static Kin of(ClassInfo subject, Study study) {
    List<String> heirs = heirs(subject, study);
    List<Method> required = subject.ownMethods().stream().filter(Bodies::isAbstract).toList();
    List<Method> fulfilled = new ArrayList<>();
    List<Method> overridden = new ArrayList<>();
    for (Method method : subject.ownMethods()) {
      if (!Bodies.isAbstract(method)
          && !Bodies.isRefused(method)
          && !Kernel.objectUnderstands(method.selector())
          && !Message.isTooling(method)
          && !method.selector().startsWith("accept")) {
        study
            .overriddenBy(method)
            .filter(above -> !BLAND.contains(above.className()))
            .ifPresent(above -> (Bodies.isAbstract(above) ? fulfilled : overridden).add(method));
      }
    }
    List<ClassInfo> siblings = study.hierarchy().withSiblings(subject);
    overridden.sort(
        Comparator.comparingLong(
            method ->
                siblings.stream()
                    .limit(50)
                    .filter(
                        sibling ->
                            sibling.method(method.selector(), method.classSide()).isPresent())
                    .count()));
    boolean instantiated = isInstantiated(subject, study);
    boolean isAbstract =
        !subject.isTrait()
            && !heirs.isEmpty()
            && (!required.isEmpty()
                || subject.name().contains("Abstract")
                || declaresAbstract(subject))
            && !instantiated;
    boolean bland =
        BLAND.contains(subject.superclassName())
            || study.nounOf(subject.superclassName()).text().equals("object");
    return new Kin(
        bland ? "" : subject.superclassName(),
        heirs,
        isAbstract,
        instantiated,
        required,
        callers(subject, required),
        fulfilled,
        overridden);
  }

  /** The most substantial first; traits, mocks and samples last. */
  private static List<String> heirs(ClassInfo subject, Study study) {
    Hierarchy hierarchy = study.hierarchy();
    return (subject.isTrait() ? hierarchy.users(subject) : hierarchy.subclasses(subject))
        .stream()
            .filter(heir -> study.isNotable(heir.name(), subject))
            .sorted(
                Comparator.comparing(
                        (ClassInfo heir) -> heir.isTrait() || Sidelines.holds(heir.name()))
                    .thenComparingInt(
                        heir -> -heir.ownMethods().size() - 5 * hierarchy.subclasses(heir).size()))
            .map(ClassInfo::name)
            .distinct()
            .toList();
  }

  private static List<String> callers(ClassInfo subject, List<Method> required) {
    return subject.ownMethods().stream()
        .filter(
            method ->
                !Bodies.isDeprecated(method)
                    && method.sends().stream()
                        .anyMatch(
                            send ->
                                send.receiver().isSelf()
                                    && required.stream()
                                        .anyMatch(
                                            open ->
                                                open.classSide() == method.classSide()
                                                    && open.selector().equals(send.selector()))))
        .map(Method::selector)
        .distinct()
        .toList();
  }

  private static boolean declaresAbstract(ClassInfo subject) {
    return subject
        .method("isAbstract", true)
        .filter(method -> method.bodySource().contains(subject.name()))
        .isPresent();
  }

  private static boolean isInstantiated(ClassInfo subject, Study study) {
    return study.codebase().referrers(subject.name()).stream()
        .limit(100)
        .anyMatch(
            method ->
                method.sends().stream()
                    .anyMatch(
                        send ->
                            send.receiver().isVariable(subject.name())
                                && study.types().of(send, method).isInstanceOf(subject.name())));
  }
}
