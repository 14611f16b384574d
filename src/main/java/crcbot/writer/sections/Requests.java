package crcbot.writer.sections;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Orders to another object in words, where the selectors spell them beyond doubt. */
final class Requests {
  private static final int MOST = 2;

  /** The verbs that make sense with no object. */
  private static final Set<String> INTRANSITIVE =
      Set.of(
          "abort",
          "close",
          "commit",
          "connect",
          "disconnect",
          "finish",
          "flush",
          "open",
          "pause",
          "recover",
          "refresh",
          "reload",
          "reset",
          "restart",
          "resume",
          "start",
          "stop",
          "terminate",
          "update");

  /** What these are done to did not exist before, so it takes "a" rather than "the". */
  private static final Set<String> PRODUCING = Set.of("add", "allocate", "create");

  /** Words that can start a noun, as in {@code listView:}, but in a selector seldom do. */
  private static final Set<String> MOSTLY_VERBS =
      Set.of(
          "build",
          "commit",
          "compact",
          "export",
          "fetch",
          "flush",
          "import",
          "load",
          "merge",
          "move",
          "push",
          "pull",
          "refresh",
          "release",
          "reset",
          "restart",
          "rollback",
          "run",
          "start",
          "stop",
          "store",
          "update",
          "write");

  private record Request(String verb, String object) {
    boolean repeats(Request other) {
      return verb.equals(other.verb) && thing().equals(other.thing());
    }

    private Words thing() {
      return Words.ofVariable(object).singular();
    }

    String text() {
      return object.isEmpty() ? verb : verb + " " + object;
    }
  }

  private Requests() {}

  /** "add and remove a page", if the leading methods can be told so. */
  static Optional<String> phrase(List<Method> methods, Study study) {
    List<Request> told = new ArrayList<>();
    for (Method method : methods.subList(0, Math.min(methods.size(), MOST))) {
      Optional<Request> request = spelledBy(method, study);
      if (request.isEmpty()) {
        return Optional.empty();
      } else if (told.stream().noneMatch(request.get()::repeats)) {
        told.add(request.get());
      }
    }
    Request first = told.get(0);
    Request last = told.get(told.size() - 1);
    if (told.size() == 1) {
      return Optional.of(first.text());
    } else if (first.object().equals(last.object())) {
      return Optional.of(first.verb() + " or " + last.text());
    } else if (first.object().isEmpty() || last.object().isEmpty()) {
      // "to open or close a page" would give one verb's object to the other.
      return Optional.of(first.text());
    } else if (first.verb().equals(last.verb())) {
      return Optional.of(first.text() + " or " + last.object());
    }
    return Optional.of(first.text() + " or to " + last.text());
  }

  private static Optional<Request> spelledBy(Method method, Study study) {
    Words words = Words.of(Selectors.firstKeyword(method.selector()));
    String verb = words.first();
    boolean orders =
        MOSTLY_VERBS.contains(verb)
            ? Lexicon.isOnlyVerb(verb) || !Bodies.answersOther(method)
            : Lexicon.isOnlyVerb(verb) && !Lexicon.isVagueVerb(verb);
    if (!orders
        || (Kernel.isEverydaySelector(method.selector()) && words.size() > 1)
        || method.selector().equals("updatePresenter")
        || Lexicon.setsAnOption(verb)
        || (method.parameters().isEmpty()
            && Bodies.answersOther(method)
            && !PRODUCING.contains(verb))
        || study.fields().isAccessor(method)
        || mayBeASetter(method, words)
        || method.selector().contains(":if")) {
      return Optional.empty();
    }
    Words object =
        words.last().equals("named") ? words.upTo(words.size() - 1).from(1) : words.from(1);
    if (object.isEmpty()) {
      return method.parameters().isEmpty() && INTRANSITIVE.contains(verb)
          ? Optional.of(new Request(verb, ""))
          : Optional.empty();
    } else if (!object.isNoun()
        || object.last().length() == 1
        || Set.of("first", "last").contains(object.first())
        || object.upTo(object.size() - 1).isPlural()
        || Lexicon.isVagueNoun(object.singular().last())) {
      return Optional.empty();
    }
    boolean given =
        !method.parameters().isEmpty()
            && (words.last().equals("named")
                || verb.equals("add")
                || Words.ofVariable(method.parameters().get(0)).last().equals(object.last()));
    if (!given && !method.parameters().isEmpty() && !object.isPlural()) {
      // In `cellSize: aNumber` and `buildFooter: aStream`, the argument is not the thing named.
      return Optional.empty();
    }
    boolean another = given || PRODUCING.contains(verb);
    return Optional.of(new Request(verb, another ? object.indefinite() : "the " + object.text()));
  }

  /**
   * {@code blendMode:} is spelled like {@code addPage:}, so only the commonest orders are trusted.
   */
  private static boolean mayBeASetter(Method method, Words words) {
    return method.parameters().size() == 1 && !Lexicon.takesAnyObject(words.first());
  }
}
