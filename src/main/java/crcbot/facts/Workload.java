package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Accessors;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A public method that leads, through messages to {@code self}, to several others that do more than
 * access a variable or answer a literal.
 *
 * @param reached how many such methods it leads to, itself included
 * @param percent their share of all such methods on the instance side
 */
public record Workload(Method method, int reached, int percent) implements Fact {
  private static final int MIN_REACHED = 3;

  /** Each method's reach is searched for, which takes too long in a generated class. */
  private static final int MAX_METHODS = 400;

  static List<Workload> find(ClassInfo subject, FactContext context) {
    Map<String, Method> working = new LinkedHashMap<>();
    for (Method method : context.methods(subject)) {
      if (!method.classSide()
          && !method.sends().isEmpty()
          && !Mechanism.isStub(method)
          && Accessors.read(method).isEmpty()) {
        working.put(method.selector(), method);
      }
    }
    List<Workload> found = new ArrayList<>();
    for (Method method : working.size() > MAX_METHODS ? List.<Method>of() : working.values()) {
      int reached = Conventions.isForClients(method) ? reach(method, working) : 0;
      if (reached >= MIN_REACHED) {
        found.add(new Workload(method, reached, 100 * reached / working.size()));
      }
    }
    return found;
  }

  private static int reach(Method start, Map<String, Method> working) {
    Set<Method> reached = new HashSet<>(List.of(start));
    Deque<Method> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      for (Send send : pending.pop().sends()) {
        Method next = send.receiver().isSelf() ? working.get(send.selector()) : null;
        if (next != null && reached.add(next)) {
          pending.add(next);
        }
      }
    }
    return reached.size();
  }
}
