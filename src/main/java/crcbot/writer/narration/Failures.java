package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the expressions that signal an exception. */
public final class Failures {
  private static final Pattern SIGNALLING = Pattern.compile("signal(\\p{Lu}\\w*)?(:.*)?");
  private static final String PLAIN_ERROR = "Error";

  private Failures() {}

  /** The class of the exception that this very node signals. */
  public static Optional<String> signalledBy(Node node, Method method, Study study) {
    Node message = node instanceof Cascade cascade ? cascade.last() : node;
    if (!(message instanceof Send send)) {
      return Optional.empty();
    } else if (send.receiver().isSelf() && send.selector().equals("error:")) {
      return Optional.of(PLAIN_ERROR);
    } else if (!SIGNALLING.matcher(send.selector()).matches()) {
      return Optional.empty();
    }
    Node root = send.receiver();
    while (root instanceof Send inner) {
      root = inner.receiver();
    }
    return root instanceof Variable global
            && global.isCapitalized()
            && study.fields().of(global, method).isEmpty()
            && isException(global.name(), study)
            && !(send.arguments().size() == 1 && SelectorPhrases.isSwitch(send.argument(0)))
        ? Optional.of(global.name())
        : Optional.empty();
  }

  /** Also where a helper of the project signals, so that the exception's class is unknown. */
  static boolean fails(Node node, Method method, Study study) {
    return signalledBy(node, method, study).isPresent()
        || (node instanceof Send send
            && (send.selector().matches("(signal|raise|throw)Error:?")
                || assertsFalse(send)
                || (send.receiver().isSelf()
                    && send.selector().matches("noModificationError|errorImproperStore"))));
  }

  private static boolean assertsFalse(Send send) {
    return send.selector().equalsIgnoreCase("assert:")
        && send.argument(0) instanceof Literal claim
        && claim.value().equals("false");
  }

  private static boolean isException(String name, Study study) {
    return study
        .codebase()
        .find(name)
        .map(
            found ->
                study.hierarchy().ancestorNames(found).stream()
                    .anyMatch(
                        above ->
                            above.matches(".*(Error|Exception|Notification|Warning|NotFound)")))
        .orElse(!name.matches(".*(Semaphore|Callback|Signal).*"));
  }

  /** "signal an error" or "signal `KeyMissing`". */
  static String phrase(String exception) {
    return exception.equals(PLAIN_ERROR) ? "signal an error" : "signal " + Grammar.code(exception);
  }
}
