package crcbot.writer.narration;

import crcbot.codebase.types.Locals;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a method of a web client by the request that it sends. */
public final class Endpoints {
  private static final Pattern VERB =
      Pattern.compile("(get|post|put|patch|delete)(\\p{Lu}\\w*)?:.*");
  private static final Pattern PATH = Pattern.compile("/\\p{Ll}[\\p{L}\\d/{}-]+");

  private Endpoints() {}

  /** Whether a selector starts with a method of HTTP. */
  public static boolean isRequest(String selector) {
    return VERB.matcher(selector).matches();
  }

  /** "Send a GET request to '/users/{id}/posts'.", if it sends just one. */
  static Optional<String> requestOf(Scene scene) {
    List<Send> requests =
        scene.method().sends().stream().filter(send -> isRequest(send.selector())).toList();
    if (requests.size() != 1) {
      return Optional.empty();
    }
    Node given = requests.get(0).argument(0);
    List<Node> values = scene.local(given).map(Locals.Local::values).orElse(List.of(given));
    String verb = Words.of(requests.get(0).selector()).first().toUpperCase(Locale.ROOT);
    return values.stream()
        .filter(any -> values.size() == 1)
        .map(value -> Texts.withBlanks(Texts.parts(value), Endpoints::blank))
        .filter(PATH.asMatchPredicate())
        .map(path -> "Send a " + verb + " request to '" + path + "'.")
        .findFirst();
  }

  private static String blank(Node value) {
    Node root = value;
    while (root instanceof Send send && !send.receiver().isSelf()) {
      root = send.receiver();
    }
    return root instanceof Variable variable ? "{" + variable.name() + "}" : "{}";
  }
}
