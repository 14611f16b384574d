package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.WordLists;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Pragma;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A method by which the class takes part in one of Pharo's own protocols. */
public record Capability(Method method, Service service) implements Fact {
  private static final Map<String, String> BY_SELECTOR =
      new WordLists(Capability.class, "roles.txt").table("capabilities");
  private static final Pattern SUBSCRIPTION = Pattern.compile("when\\p{Lu}\\w*Do:");

  public enum Service {
    UNKNOWN_MESSAGES,
    ENUMERATION,
    STON,
    JSON,
    WORLD_MENU,
    SETTINGS,
    SUBSCRIPTION,
    VISITORS
  }

  static List<Capability> find(ClassInfo subject, FactContext context) {
    List<Capability> found = new ArrayList<>();
    for (Method method : subject.ownMethods()) {
      String service = method.classSide() ? null : BY_SELECTOR.get(method.selector());
      if (method.faulty() || Mechanism.isStub(method) || isDeferred(method)) {
        continue;
      } else if (service != null) {
        found.add(new Capability(method, Service.valueOf(service)));
      } else if (!method.classSide() && SUBSCRIPTION.matcher(method.selector()).matches()) {
        found.add(new Capability(method, Service.SUBSCRIPTION));
      } else if (method.selector().matches("accept(Visitor)?:")
          && FactContext.onlyExpression(method) instanceof Send send
          && send.selector().matches("visit\\w+:")
          && send.argument(0).isSelf()) {
        found.add(new Capability(method, Service.VISITORS));
      }
      for (Pragma pragma : method.body().pragmas()) {
        String declared = BY_SELECTOR.get("<" + pragma.selector() + ">");
        if (declared != null) {
          found.add(new Capability(method, Service.valueOf(declared)));
        }
      }
    }
    return found;
  }

  /** Whether it is a {@code do:} that hands its block to something else instead of running it. */
  private static boolean isDeferred(Method method) {
    if (!method.selector().equals("do:")) {
      return false;
    }
    boolean passesOn =
        FactContext.onlyExpression(method) instanceof Send send
            && send.selector().matches("do:|\\w+Do:");
    return !passesOn && !method.references().selectors().contains("value:");
  }
}
