package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;

/** A method that another class calls with itself as the argument, to be visited. */
public record Visit(Method method, String visited) implements Fact {
  static List<Visit> find(ClassInfo subject, FactContext context) {
    List<Visit> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      if (!method.selector().startsWith("visit") || method.parameters().size() != 1) {
        continue;
      }
      List<Method> acceptors = new ArrayList<>();
      for (Method sender : context.codebase.senders(method.selector())) {
        if (sender.selector().startsWith("accept") && dispatches(sender, method.selector())) {
          acceptors.add(sender);
        }
      }
      // Unrelated visitors can share a selector, so only a sole sender is known to be the one.
      if (acceptors.size() == 1 && !Mechanism.isStub(method)) {
        found.add(new Visit(method, acceptors.get(0).className()));
      }
    }
    return found;
  }

  private static boolean dispatches(Method acceptor, String selector) {
    return FactContext.onlyExpression(acceptor) instanceof Send send
        && send.selector().equals(selector)
        && send.argument(0).isSelf();
  }
}
