package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.tonel.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One class does something with another. The subject is at either end.
 *
 * @param variable the variable of {@code from} that holds the other object, or empty
 * @param selector the message that is sent or that creates, or empty
 */
public record Link(
    String from,
    Relation relation,
    String to,
    String variable,
    String selector,
    @Nullable Method method,
    Certainty certainty)
    implements Fact {

  public enum Relation {
    CREATES,
    HOLDS,
    /** Holds instances in a collection. */
    COLLECTS,
    /** Sends a message to an instance. */
    SENDS,
    /** Sends a message to the class itself. */
    SENDS_TO_CLASS,
    /** Has a method that only answers the class. */
    ANSWERS_CLASS,
    SIGNALS,
    HANDLES,
    ANNOUNCES,
    SUBSCRIBES
  }

  static List<Link> find(ClassInfo subject, FactContext context) {
    Set<Link> links = new LinkedHashSet<>(context.links.heldBy(subject));
    for (Method method : context.methods(subject)) {
      links.addAll(context.links.in(method));
    }
    for (Link link : context.links.to(subject)) {
      Method method = link.method();
      if (method == null
          || (ClassInfo.folderOf(method.path()).equals(ClassInfo.folderOf(subject.path()))
              && subject.packageName().contains("Example")
              && !Conventions.isExample(method))
          || !(Conventions.isTestOrExample(method, context.codebase)
              || Conventions.isTooling(method))) {
        links.add(link);
      }
    }
    links.removeIf(link -> link.from().equals(link.to()));
    return List.copyOf(links);
  }
}
