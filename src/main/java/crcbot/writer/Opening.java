package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.instance;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.message;
import static crcbot.writer.Phrases.selector;
import static crcbot.writer.Phrases.some;
import static crcbot.writer.Phrases.variable;
import static crcbot.writer.Phrases.variables;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.facts.Conventions;
import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Product;
import crcbot.facts.Redefinition;
import crcbot.facts.SharedInstance;
import crcbot.facts.VariableType;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A card's first sentence: from the class's role in a framework, else its place in the hierarchy,
 * else what it keeps and for whom.
 *
 * @param topic what it tells, so that the responsibilities do not tell it again
 */
record Opening(String text, Topic topic) {
  private static final Map<String, String> KINDS = Phrases.WORDS.table("kinds");

  enum Topic {
    /** Only this says what the class is for. A card with any other opening is a draft. */
    PURPOSE,
    VARIABLES,
    OTHER
  }

  static Opening of(SeenFacts facts) {
    Opening byRole = facts.role().map(role -> RoleOpening.of(facts, role)).orElse(null);
    if (byRole != null) {
      return byRole;
    } else if (facts.subject.isTrait()) {
      List<String> users = codes(facts.heirs());
      return other("I am a trait" + (users.isEmpty() ? "" : " used by " + some(users, 4)));
    } else if (isOnlyASuperclass(facts)) {
      String superclass = facts.requiredHooks().isEmpty() ? "superclass" : "abstract superclass";
      String start = "I am the " + superclass + " of " + among(codes(facts.heirs()), 3);
      return facts.variables().isEmpty() || facts.role().isPresent()
          ? other(start)
          : new Opening(
              start
                  + ", and hold the "
                  + list(variables(facts.variables()))
                  + (facts.heirs().size() == 1 ? " that it inherits." : " that they all have."),
              Topic.VARIABLES);
    }
    for (Product product : facts.of(Product.class)) {
      if (product.method().selector().equals("build")) {
        return new Opening("I build " + instance(product.className()) + ".", Topic.PURPOSE);
      }
    }
    int visits = facts.visitMethods().size();
    if (visits >= 3
        && 4 * visits >= facts.subject.ownMethods().size()
        && !facts.hasTellingSuperclass()) {
      return other("I am a visitor" + clients(facts, ", used by "));
    }
    return facts.hasTellingSuperclass() ? ofSubclass(facts) : ofKeeper(facts);
  }

  private static Opening other(String text) {
    return new Opening(text + ".", Topic.OTHER);
  }

  private static boolean isOnlyASuperclass(SeenFacts facts) {
    return facts.incoming(Relation.CREATES, Relation.ANSWERS_CLASS).isEmpty()
        && facts.heirs().size() >= (facts.requiredHooks().isEmpty() ? 2 : 1);
  }

  /** Its kind, and what sets it apart from others of that kind. */
  private static Opening ofSubclass(SeenFacts facts) {
    String superclass = facts.subject.superclassName();
    String kind = "I am " + KINDS.getOrDefault(superclass, "a kind of " + code(superclass));
    Link owner = owner(facts);
    List<String> siblings = siblings(facts);
    List<Link> naming = facts.incoming(Relation.ANSWERS_CLASS);
    Method named =
        naming.size() == 1 && creators(facts).size() == 1 ? naming.get(0).method() : null;
    if (owner != null) {
      return other(kind + " that serves as " + place(owner));
    } else if (named != null && named.selector().endsWith("Class")) {
      return other(
          kind
              + ", which "
              + code(named.className())
              + " uses as its "
              + selector(named.selector()));
    } else if (!siblings.isEmpty()) {
      return other(
          "I am an implementation of " + code(superclass) + ", alongside " + list(codes(siblings)));
    }
    if (facts.heirs().size() > 1) {
      return other(kind + ", and the superclass of " + among(codes(facts.heirs()), 3));
    }
    return other(kind + clients(facts, ", used by "));
  }

  /** The few other subclasses of a superclass whose contract it fulfils. */
  private static List<String> siblings(SeenFacts facts) {
    Hierarchy hierarchy = facts.codebase.hierarchy();
    ClassInfo superclass = hierarchy.superclass(facts.subject).orElse(null);
    List<String> names = new ArrayList<>();
    if (superclass != null
        && facts.of(Redefinition.class).stream().anyMatch(Redefinition::fulfils)) {
      for (ClassInfo each : hierarchy.subclasses(superclass)) {
        if (!each.equals(facts.subject) && !Conventions.isTest(each, facts.codebase)) {
          names.add(each.name());
        }
      }
    }
    return names.size() <= 2 ? names : List.of();
  }

  private static Opening ofKeeper(SeenFacts facts) {
    Link owner = owner(facts);
    List<String> variables = facts.variables();
    if (owner != null) {
      return owner.relation() != Relation.COLLECTS
              && !variables.isEmpty()
              && areCollections(facts, variables)
          ? new Opening(
              "I keep the " + list(variables(variables)) + " of " + instance(owner.from()) + ".",
              Topic.VARIABLES)
          : other("I am " + place(owner));
    }
    for (SharedInstance shared : facts.of(SharedInstance.class)) {
      return other("I am shared by my clients, who get me with " + message(shared.method()));
    }
    if (variables.isEmpty()) {
      return other(stateless(facts));
    }
    String state = list(variables(variables));
    if (!facts.requiredHooks().isEmpty() && facts.incoming(Relation.CREATES).isEmpty()) {
      return new Opening(
          "I am an abstract class that holds the " + state + " of its subclasses.",
          Topic.VARIABLES);
    }
    boolean isAll = variables.size() == facts.subject.header().instanceVariables().size();
    String keeps = !isAll && facts.isMostlyData() ? "I hold values such as " : "I keep ";
    String clients = clients(facts, " for ");
    return new Opening(
        keeps + (clients.isEmpty() ? "my " : "the ") + state + clients + ".", Topic.VARIABLES);
  }

  private static boolean areCollections(SeenFacts facts, List<String> variables) {
    for (String variable : variables) {
      if (!Kernel.isCollection(facts.typeOf(variable).map(VariableType::type).orElse(""))) {
        return false;
      }
    }
    return true;
  }

  private static String stateless(SeenFacts facts) {
    List<Method> methods = facts.subject.methods();
    List<String> traits = facts.codebase.hierarchy().traitNames(facts.subject);
    List<String> clients =
        SeenFacts.sources(
            facts.incoming(Relation.CREATES, Relation.SENDS, Relation.SENDS_TO_CLASS));
    String usedBy = clients.isEmpty() ? "" : ", used by " + among(codes(clients), 2);
    if (!traits.isEmpty()) {
      return "I am a class composed from " + some(codes(traits), 4);
    } else if (!methods.isEmpty() && methods.stream().allMatch(Method::classSide)) {
      return "I am a class with class-side methods only" + usedBy;
    }
    boolean isIndexable = !facts.subject.header().map().text("type").matches("|normal");
    boolean hasState = isIndexable || !facts.subject.variableNames().isEmpty();
    return (hasState ? "I am an object" : "I am a stateless object") + usedBy;
  }

  /** All the classes that are seen to use it, if they are few. */
  private static String clients(SeenFacts facts, String start) {
    List<String> clients =
        new ArrayList<>(
            SeenFacts.sources(facts.incoming(Relation.CREATES, Relation.HOLDS, Relation.COLLECTS)));
    clients.removeAll(facts.codebase.hierarchy().ancestorNames(facts.subject));
    clients.removeIf(name -> facts.codebase.find(name).isEmpty());
    // What it creates itself is its helper, even if that refers back to it.
    clients.removeAll(SeenFacts.targets(facts.outgoing(Relation.CREATES)));
    return clients.isEmpty() || clients.size() > 2 || !facts.heirs().isEmpty()
        ? ""
        : start + list(codes(clients));
  }

  private static List<String> creators(SeenFacts facts) {
    return SeenFacts.sources(facts.incoming(Relation.CREATES, Relation.ANSWERS_CLASS));
  }

  private static String place(Link owner) {
    String part = owner.relation() == Relation.COLLECTS ? "one of the " : "the ";
    return part + variable(owner.variable()) + " of " + instance(owner.from());
  }

  /**
   * The link from the one class that keeps it. A class that has subclasses or many clients, or that
   * is created in several places, has more uses than that.
   */
  private static @Nullable Link owner(SeenFacts facts) {
    if (!facts.heirs().isEmpty()
        || facts.incoming(Relation.CREATES).size() > 1
        || SeenFacts.sources(facts.incoming(Relation.values())).size() > 3) {
      return null;
    }
    List<String> creators = creators(facts);

    Map<String, Link> byPlace = new LinkedHashMap<>();
    for (Link link : facts.incoming(Relation.HOLDS, Relation.COLLECTS, Relation.CREATES)) {
      boolean collects = link.relation() == Relation.COLLECTS;
      boolean isOwner = creators.equals(List.of(link.from())) || (collects && creators.isEmpty());
      if (isOwner && !link.variable().isEmpty()) {
        byPlace.putIfAbsent(link.from() + " " + link.variable(), link);
      }
    }
    return byPlace.size() == 1 ? byPlace.values().iterator().next() : null;
  }
}
