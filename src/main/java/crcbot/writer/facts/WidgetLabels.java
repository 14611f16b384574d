package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The labels that a class gives to its window, buttons, columns and settings. */
final class WidgetLabels {
  private final ClassInfo subject;

  private final Study study;

  WidgetLabels(ClassInfo subject, Study study) {
    this.subject = subject;
    this.study = study;
  }

  List<String> columns() {
    return argumentsOf(
        send ->
            send.selector().startsWith("title:")
                && send.receiver() instanceof Variable column
                && column.name().endsWith("Column"));
  }

  Optional<String> windowTitle() {
    return Stream.of("initializeWindow:", "initializeDialogWindow:")
        .flatMap(selector -> subject.method(selector, false).stream())
        .flatMap(method -> method.sends().stream())
        .filter(send -> send.selector().equals("title:"))
        .flatMap(send -> ConstantTexts.plain(send.argument(0)).stream())
        .findFirst();
  }

  /** The labels of the settings themselves, not of their groups. */
  List<String> settings() {
    return firstArguments(
        sendsUnder("systemsettings")
            .filter(
                send ->
                    send.selector().equals("label:")
                        && send.receiver() instanceof Send declared
                        && !declared.selector().equals("group:")));
  }

  List<String> buttons() {
    return argumentsOf(
        send ->
            send.selector().matches("add(Default)?Button:do:")
                || (send.selector().equals("label:")
                    && !isRelabelled(send.receiver())
                    && send.receiver()
                        .contains(
                            node ->
                                (node instanceof Send maker
                                        && maker.selector().matches("new(Toolbar)?Button"))
                                    || node.isVariable("BrButton")
                                    || (node instanceof Variable named
                                        && isButton(named.name())))));
  }

  /** The labels that one button takes in turn are not several buttons. */
  private boolean isRelabelled(Node button) {
    return button instanceof Variable named
        && subject.variableNames().contains(named.name())
        && subject.ownMethods().stream()
                .flatMap(method -> method.sends().stream())
                .filter(
                    send ->
                        send.selector().equals("label:")
                            && send.receiver().isVariable(named.name()))
                .count()
            > 1;
  }

  private static boolean isButton(String name) {
    Words words = Words.of(name);
    return (words.last().equals("button") || words.first().equals("button"))
        && !words.all().contains("radio");
  }

  private List<String> argumentsOf(Predicate<Send> wanted) {
    return firstArguments(
        subject.ownMethods().stream()
            .filter(
                method ->
                    !Bodies.isExample(method)
                        && !Message.isTooling(method)
                        && !isNeverBuilt(method))
            .flatMap(method -> method.sends().stream())
            .filter(wanted));
  }

  private static List<String> firstArguments(Stream<Send> sends) {
    return sends
        .flatMap(send -> ConstantTexts.plain(send.argument(0)).stream())
        .filter(text -> text.length() <= 45)
        .distinct()
        .map(ConstantTexts::quoted)
        .toList();
  }

  private Stream<Send> sendsUnder(String pragmaPrefix) {
    return subject.ownMethods().stream()
        .filter(
            method ->
                method.body().pragmas().stream()
                    .anyMatch(pragma -> pragma.selector().startsWith(pragmaPrefix)))
        .flatMap(method -> method.sends().stream());
  }

  /** A method that only makes a widget shows nothing unless it is sent. */
  private boolean isNeverBuilt(Method method) {
    return method.selector().matches("(create|new|build)\\p{Lu}\\w*")
        && method.body().pragmas().isEmpty()
        && study.codebase().senders(method.selector()).isEmpty();
  }
}
