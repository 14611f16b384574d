package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.first;
import static crcbot.writer.Phrases.instance;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.message;
import static crcbot.writer.Phrases.some;

import crcbot.codebase.Kernel;
import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Product;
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
  private static final int MAX_VARIABLES = 4;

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
      return other("I am the " + superclass + " of " + some(codes(facts.heirs()), 4));
    }
    String kind = instance(facts.subject.superclassName());
    for (Product product : facts.of(Product.class)) {
      if (product.method().selector().equals("build")) {
        return new Opening("I build " + instance(product.className()) + ".", Topic.PURPOSE);
      }
    }
    if (facts.visitMethods().size() >= 3 && !facts.hasTellingSuperclass()) {
      return other("I am a visitor" + origin(facts));
    }
    return facts.hasTellingSuperclass() ? ofSubclass(facts, kind) : ofKeeper(facts);
  }

  private static Opening other(String text) {
    return new Opening(text + ".", Topic.OTHER);
  }

  private static boolean isOnlyASuperclass(SeenFacts facts) {
    return facts.incoming(Relation.CREATES, Relation.ANSWERS_CLASS).isEmpty()
        && facts.heirs().size() >= (facts.requiredHooks().isEmpty() ? 2 : 1);
  }

  /** What sets a class apart from others of its kind. */
  static Opening ofSubclass(SeenFacts facts, String kind) {
    Link owner = owner(facts);
    if (owner != null) {
      return other("I am " + kind + " that serves as " + place(owner));
    }
    List<String> variables = facts.variables();
    String origin = origin(facts);
    if (origin.isEmpty() && !variables.isEmpty() && variables.size() <= MAX_VARIABLES) {
      return new Opening(
          "I am " + kind + " with its own " + list(codes(variables)) + ".", Topic.VARIABLES);
    }
    List<String> heirs = codes(facts.heirs());
    boolean namesHeirs = origin.isEmpty() && !heirs.isEmpty();
    return other(
        "I am " + kind + (namesHeirs ? ", and the superclass of " + some(heirs, 3) : origin));
  }

  private static Opening ofKeeper(SeenFacts facts) {
    Link owner = owner(facts);
    List<String> variables = facts.variables();
    boolean areFew = !variables.isEmpty() && variables.size() <= MAX_VARIABLES;
    String state = list(codes(variables));
    if (owner != null) {
      return areFew && owner.relation() != Relation.COLLECTS && areCollections(facts, variables)
          ? new Opening(
              "I keep the " + state + " of " + instance(owner.from()) + ".", Topic.VARIABLES)
          : other("I am " + place(owner));
    }
    for (SharedInstance shared : facts.of(SharedInstance.class)) {
      return other("I am an object that clients share through " + message(shared.method()));
    }
    List<String> parts = new ArrayList<>();
    for (Link link : facts.outgoing(Relation.HOLDS, Relation.COLLECTS)) {
      boolean many = link.relation() == Relation.COLLECTS;
      String held = many ? "a collection of " + code(link.to()) : instance(link.to());
      if (!Collaborators.isSideMatter(link.to()) && !parts.contains(held)) {
        parts.add(held);
      }
    }
    if (areFew && parts.size() == variables.size()) {
      return new Opening("I keep " + list(parts) + ".", Topic.VARIABLES);
    }
    String origin = origin(facts);
    if (!origin.isEmpty()) {
      return other("I am an object" + origin);
    } else if (!parts.isEmpty()) {
      return other("I am an object that works with " + first(parts, 2));
    } else if (!variables.isEmpty()) {
      return new Opening(
          "I am an object that keeps " + some(codes(variables), 5) + ".", Topic.VARIABLES);
    }
    return other(stateless(facts));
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
    boolean hasState = !facts.subject.variableNames().isEmpty();
    return "I am an object" + (hasState ? "" : " with no variables of its own") + usedBy;
  }

  /** Who creates it, if only one class does. */
  private static String origin(SeenFacts facts) {
    List<String> creators = creators(facts);
    return creators.size() == 1 && !facts.incoming(Relation.CREATES).isEmpty()
        ? " created by " + code(creators.get(0))
        : "";
  }

  private static List<String> creators(SeenFacts facts) {
    return SeenFacts.sources(facts.incoming(Relation.CREATES, Relation.ANSWERS_CLASS));
  }

  private static String place(Link owner) {
    String part = owner.relation() == Relation.COLLECTS ? "one of the " : "the ";
    return part + code(owner.variable()) + " of " + instance(owner.from());
  }

  /**
   * The link from the one class that keeps it. A class that many create, or that others create and
   * that does not know its keeper, has more uses than that.
   */
  private static @Nullable Link owner(SeenFacts facts) {
    List<String> creators = creators(facts);
    List<String> known = SeenFacts.targets(facts.outgoing(Relation.HOLDS));
    Map<String, Link> byPlace = new LinkedHashMap<>();
    for (Link link : facts.incoming(Relation.HOLDS, Relation.COLLECTS, Relation.CREATES)) {
      boolean collects = link.relation() == Relation.COLLECTS;
      boolean isOwner =
          creators.equals(List.of(link.from()))
              || (collects && creators.isEmpty())
              || (creators.size() <= 2
                  && known.contains(link.from())
                  && (collects || creators.contains(link.from())));
      if (isOwner && !link.variable().isEmpty()) {
        byPlace.putIfAbsent(link.from() + " " + link.variable(), link);
      }
    }
    return byPlace.size() == 1 ? byPlace.values().iterator().next() : null;
  }
}
