package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A text that the class shows to its user. */
public record Label(Method method, Place place, String text) implements Fact {
  private static final int MAX_LENGTH = 50;

  public enum Place {
    WINDOW_TITLE,
    BUTTON,
    COLUMN
  }

  static List<Label> find(ClassInfo subject, FactContext context) {
    List<Label> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      for (Send send : method.sends()) {
        if (!send.arguments().isEmpty()
            && send.argument(0) instanceof Literal text
            && text.kind() == LiteralKind.STRING
            && text.value().length() <= MAX_LENGTH
            && text.value().codePoints().filter(Character::isLetter).count() >= 2) {
          Place place = placeOf(send, method, subject, context);
          if (place != null) {
            found.add(new Label(method, place, text.value()));
          }
        }
      }
    }
    return found;
  }

  private static @Nullable Place placeOf(
      Send send, Method method, ClassInfo subject, FactContext context) {
    String selector = send.selector();
    if (selector.equals("title:") && method.selector().matches("initialize(Dialog)?Window:")) {
      return send.receiver().isVariable(method.parameters().get(0)) ? Place.WINDOW_TITLE : null;
    } else if (selector.startsWith("title:") && startsWith(send, "Sp\\w+TableColumn")) {
      return Place.COLUMN;
    } else if (selector.matches("add(Default)?Button:do:")) {
      return Place.BUTTON;
    } else if (!selector.equals("label:")) {
      return null;
    }
    List<Node> origins = new ArrayList<>(List.of(send.receiver()));
    Optional<String> variable = context.fieldOf(send.receiver(), method);
    if (variable.isPresent()) {
      context.types.assignments().to(subject, variable.get()).forEach(s -> origins.add(s.value()));
    }
    return origins.stream()
            .anyMatch(origin -> startsWith(origin, "newButton|SpButtonPresenter|BrButton|ToButton"))
        ? Place.BUTTON
        : null;
  }

  /** Whether a chain of messages has a selector or a first receiver that matches. */
  private static boolean startsWith(Node chain, String pattern) {
    if (chain instanceof Cascade cascade) {
      return startsWith(cascade.receiver(), pattern);
    } else if (chain instanceof Send send) {
      return send.selector().matches(pattern) || startsWith(send.receiver(), pattern);
    }
    return chain instanceof Variable variable && variable.name().matches(pattern);
  }
}
