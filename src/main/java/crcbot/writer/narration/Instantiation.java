package crcbot.writer.narration;

import java.util.ArrayList;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Cascade;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.writer.english.Grammar;
import java.util.stream.IntStream;
import crcbot.codebase.Kernel;
import crcbot.writer.english.Lexicon;
import java.util.List;
import crcbot.tonel.Method;
import crcbot.smalltalk.Node;
import java.util.Optional;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Selectors;
import crcbot.smalltalk.Node.Send;
import java.util.Set;
import crcbot.codebase.types.Type;
import crcbot.writer.english.Words;
/**
 * A class-side method that makes one instance of its class and sends it a few messages.
 *
 * @param messages what the instance is sent, or the other constructor that is called, in order
 */
public record Instantiation(Method method, List<Send> messages, Study study) {
  private static final Set<String> LINKS = Set.of("from", "for", "on");
  private static final Set<String> SETTING_UP =
      Set.of("initialize", "init", "set", "setup", "basic", "private", "yourself");
  private static final int MAX_DETOURS = 2;

  /** "Create an instance on the given model, and open it." */
  public static Optional<String> tell(Method method, Study study) {
    return of(method, study).flatMap(Instantiation::sentence);
  }

  private static Optional<Instantiation> of(Method method, Study study) {
    List<Send> messages = new ArrayList<>();
    String holder = "";
    for (Node statement : method.body().statements()) {
      Node node = Study.unwrap(statement);
      boolean assigned = holder.isEmpty() && node instanceof Assignment assignment
          && study.fields().locals(method).of(assignment.target()).isPresent();
      if (collect(assigned ? ((Assignment) node).value() : node, holder, messages, method, study)) {
        holder = assigned ? ((Assignment) node).target().name() : holder;
      } else if (statement.contains(Return.class::isInstance) || (holder.isEmpty() && !messages.isEmpty())) {
        return Optional.empty();
      }
    }
    return method.classSide() && messages.stream().filter(send -> isToClass(send, method)).count() == 1
        ? Optional.of(new Instantiation(method, messages, study))
        : Optional.empty();
  }

  /** Adds the messages of a chain that starts at the new instance; false for any other code. */
  private static boolean collect(Node node, String holder, List<Send> messages, Method method, Study study) {
    if (node instanceof Cascade cascade) {
      return collect(cascade.receiver(), holder, messages, method, study) && messages.addAll(cascade.messages());
    } else if (!(node instanceof Send send)) {
      return node.isVariable(holder);
    } else if (isToClass(send, method)) {
      boolean creates = send.selector().equals("new") || send.selector().equals("basicNew")
          || Creations.creates(send, method.className(), method, study);
      return creates && messages.add(send);
    } else {
      boolean toInstance = send.receiver().isVariable(holder)
          || (send.receiver() instanceof Send inner && (isToClass(inner, method) || inner.arguments().size() > 0))
          || (send.receiver() instanceof Cascade cascade && cascade.last().selector().equals("yourself"));
      return toInstance && collect(send.receiver(), holder, messages, method, study) && messages.add(send);
    }
  }

  private static boolean isToClass(Send send, Method method) {
    return send.receiver().isSelf() || send.receiver().isVariable("super") || send.receiver().isVariable(method.className());
  }

  private Optional<String> sentence() {
    List<String> given = IntStream.range(0, method.parameters().size()).mapToObj(index -> argument(method, index, study)).flatMap(Optional::stream).distinct().toList();
    String sequel = sequel();
    // An argument that only the last message gets is no part of the instance.
    boolean forSequel = !sequel.isEmpty() && method.parameters().stream().anyMatch(name -> last().arguments().stream().anyMatch(argument -> argument.isVariable(name)));
    String with = given.size() < method.parameters().size() || given.isEmpty() || forSequel ? "" : " " + link(method) + " " + listed(given);
    String presets = presets();
    if (with.isEmpty() && presets.isEmpty() && sequel.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of("Create an instance" + with + (presets.isEmpty() ? "" : (with.isEmpty() ? "" : ",") + " whose " + presets)
        + (sequel.isEmpty() ? "" : (with.isEmpty() && presets.isEmpty() ? "" : ",") + " and " + sequel) + ".");
  }

  /** "the given name and size", or with articles if one is named by its class. */
  private static String listed(List<String> arguments) {
    return arguments.stream().anyMatch(name -> name.startsWith("`"))
        ? Grammar.list(arguments.stream().map(name -> name.startsWith("`") ? Grammar.withArticle(name) : Words.of(name).indefinite()).toList())
        : "the given " + Grammar.list(arguments);
  }

  /** "color is `Color red`", for what it sets to constants. */
  private String presets() {
    Scene scene = Scene.verbatim(study, method);
    List<String> presets = new ArrayList<>();
    for (Send send : messages) {
      for (int i = 0; i < send.arguments().size(); i++) {
        Node value = send.argument(i);
        Words name = Words.of(Selectors.keywords(send.selector()).get(i));
        if (name.isOnlyNoun() && !name.first().equals("new") && !value.contains(part -> part.isSelf() || scene.local(part).isPresent())) {
          (value.isNil() ? Optional.of("nil") : scene.quoteAlone(value)).ifPresent(code -> presets.add(new Noun(name.text(), name.isPlural()).is() + " " + code));
        }
      }
    }
    return presets.size() <= 2 ? Grammar.list(presets) : "";
  }

  private Send last() {
    return messages.stream().filter(send -> !send.selector().equals("yourself")).reduce((first, second) -> second).orElseThrow();
  }

  /** What the instance is told to do once it is set up. */
  private String sequel() {
    Send last = last();
    Words words = Words.of(Selectors.firstKeyword(last.selector()));
    Optional<Method> target = study.codebase().owner(method).flatMap(owner -> study.hierarchy().lookup(owner, last.selector(), false));
    if (isToClass(last, method) || SETTING_UP.contains(words.first()) || target.filter(study.fields()::isAccessor).isPresent()) {
      return "";
    } else if (words.first().equals("open")) {
      return "open it";
    } else if (last.selector().equals("run") || last.selector().equals("execute") || last.selector().equals("signal") || Lexicon.participle(last.selector()).isPresent()) {
      return last.selector() + " it";
    }
    boolean answered = method.body().statements().stream().anyMatch(statement -> statement instanceof Return exit
        && (exit.value() instanceof Cascade cascade ? cascade.last() : exit.value()).equals(last))
        && target.filter(found -> !study.types().answerOf(found).isInstanceOf(found.className())
            && found.body().statements().stream().anyMatch(Return.class::isInstance)).isPresent();
    return answered
        ? "answer the result of its " + Grammar.selector(last.selector())
        : last.arguments().isEmpty() || (Lexicon.isVerb(words.first()) && !words.isNoun()) || Verbatim.isOrder(last) ? "send it " + Grammar.selector(last.selector()) : "";
  }

  /** The preposition that the selector puts before its arguments. */
  private static String link(Method method) {
    Words words = Words.of(Selectors.firstKeyword(method.selector()));
    return LINKS.contains(words.first()) ? words.first() : LINKS.contains(words.last()) ? words.last() : "with";
  }

  /** "`Page`" or "page size": its class if that is sure and tells more, else its role. */
  private static Optional<String> argument(Method method, int index, Study study) {
    String name = method.parameters().get(index);
    if (method.body().statements().stream().noneMatch(statement -> statement.contains(node -> node.isVariable(name)))) {
      return Optional.empty();
    }
    Type type = study.types().ofParameter(method, index);
    if (!type.meta() && !Kernel.isCommonplace(type.name())
        && study.codebase().find(type.name()).filter(found -> name.endsWith(found.name())).isPresent()) {
      return Optional.of(Grammar.code(type.name()));
    }
    Optional<Words> role = Parameters.role(study, method, index);
    return role.filter(words -> Words.of(method.selector()).all().contains(words.last()))
        .or(() -> destination(method, name, MAX_DETOURS, study))
        .or(() -> role.filter(words -> Parameters.isAttested(words, study)))
        .map(Words::text);
  }

  /** The variable that an argument ends up in, unchanged. */
  private static Optional<Words> destination(Method method, String name, int detours, Study study) {
    for (Node statement : method.body().statements()) {
      Optional<Field> field = study.fields().assignedBy(statement, method).filter(found -> Fields.assignedValue(statement).isVariable(name));
      if (field.isPresent()) {
        return field.filter(Noun::isSpeakable).map(found -> Words.of(found.name()));
      }
    }
    ClassInfo owner = study.codebase().owner(method).orElse(null);
    for (Send send : owner == null || detours == 0 ? List.<Send>of() : method.sends()) {
      for (int i = 0; i < send.arguments().size(); i++) {
        if (send.argument(i).isVariable(name)) {
          int index = i;
          return study.hierarchy().lookup(owner, send.selector(), method.classSide() && isToClass(send, method))
              .filter(target -> index < target.parameters().size())
              .flatMap(target -> destination(target, target.parameters().get(index), detours - 1, study));
        }
      }
    }
    return Optional.empty();
  }
}
