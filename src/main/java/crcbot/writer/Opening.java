package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.instance;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.messages;
import static crcbot.writer.Phrases.some;

import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Redefinition;
import crcbot.facts.Visit;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A card's first sentence: from the class's role in a framework, else its place in the hierarchy,
 * else what it keeps and for whom.
 *
 * @param topic what it tells, so that the responsibilities do not tell it again
 */
record Opening(String text, Topic topic) {
  enum Topic {
    /** Only this says what the class is for. A card with any other opening is a draft. */
    PURPOSE,
    VARIABLES,
    OVERRIDES,
    VISITS,
    OTHER
  }

  static Opening of(SeenFacts facts) {
    Optional<Opening> role = RoleOpening.of(facts);
    if (role.isPresent()) {
      return role.get();
    } else if (facts.subject.isTrait()) {
      return ofTrait(facts);
    } else if (isOnlyASuperclass(facts)) {
      return ofSuperclass(facts);
    }
    List<String> visited = facts.of(Visit.class).stream().map(Visit::visited).toList();
    if (visited.size() >= 3) {
      String kind = facts.hasTellingSuperclass() ? kind(facts) + " that visits" : "a visitor of";
      return new Opening("I am " + kind + " " + among(codes(visited), 3) + ".", Topic.VISITS);
    }
    return facts.hasTellingSuperclass() ? ofSubclass(facts, kind(facts)) : ofKeeper(facts);
  }

  static String kind(SeenFacts facts) {
    return instance(facts.subject.superclassName());
  }

  private static Opening ofTrait(SeenFacts facts) {
    List<String> users = facts.heirs();
    List<String> variables = facts.variables();
    if (users.isEmpty() || variables.isEmpty()) {
      String usedBy = users.isEmpty() ? "" : " used by " + some(codes(users), 4);
      return new Opening("I am a trait" + usedBy + ".", Topic.OTHER);
    }
    String state = some(codes(variables), 4);
    return new Opening(
        "I am a trait that adds " + state + " to " + some(codes(users), 4) + ".", Topic.VARIABLES);
  }

  private static boolean isOnlyASuperclass(SeenFacts facts) {
    return facts.incoming(Relation.CREATES, Relation.ANSWERS_CLASS).isEmpty()
        && facts.heirs().size() >= (facts.requiredHooks().isEmpty() ? 2 : 1);
  }

  private static Opening ofSuperclass(SeenFacts facts) {
    String superclass = facts.requiredHooks().isEmpty() ? "superclass" : "abstract superclass";
    String kind = facts.hasTellingSuperclass() ? kind(facts) + " and " : "";
    return new Opening(
        "I am " + kind + "the " + superclass + " of " + some(codes(facts.heirs()), 4) + ".",
        Topic.OTHER);
  }

  /** What sets a class apart from its kind. */
  static Opening ofSubclass(SeenFacts facts, String kind) {
    List<String> variables = facts.variables();
    if (!variables.isEmpty() && variables.size() <= 4) {
      return new Opening(
          "I am " + kind + " that keeps " + list(codes(variables)) + ".", Topic.VARIABLES);
    }
    List<Method> overrides = new ArrayList<>();
    for (Redefinition each : facts.of(Redefinition.class)) {
      overrides.add(each.method());
    }
    if (!overrides.isEmpty() && overrides.size() <= 3 && hasMoreToTell(facts, overrides)) {
      return new Opening(
          "I am " + kind + " with its own " + list(messages(overrides)) + ".", Topic.OVERRIDES);
    }
    return new Opening("I am " + kind + ownedBy(facts) + ".", Topic.OTHER);
  }

  /** Otherwise the overrides are all that the responsibilities could tell. */
  private static boolean hasMoreToTell(SeenFacts facts, List<Method> overrides) {
    return !facts.variables().isEmpty() && facts.subject.ownMethods().size() > overrides.size();
  }

  private static String ownedBy(SeenFacts facts) {
    Link owner = owner(facts);
    return owner == null
        ? ""
        : " that " + instance(owner.from()) + " keeps in " + code(owner.variable());
  }

  private static Opening ofKeeper(SeenFacts facts) {
    Link owner = owner(facts);
    List<String> variables = facts.variables();
    String state = some(codes(variables), 5);
    if (owner != null && owner.relation() == Relation.COLLECTS) {
      String member = "one of the " + code(owner.variable()) + " of " + instance(owner.from());
      return new Opening("I am " + member + ".", Topic.OTHER);
    } else if (owner != null && (variables.isEmpty() || variables.size() > 3)) {
      String part = "the " + code(owner.variable()) + " of " + instance(owner.from());
      return new Opening("I am " + part + ".", Topic.OTHER);
    } else if (owner != null) {
      return new Opening(
          "I keep the " + state + " of " + instance(owner.from()) + ".", Topic.VARIABLES);
    }
    List<String> parts = new ArrayList<>();
    for (Link link : facts.outgoing(Relation.HOLDS, Relation.COLLECTS)) {
      boolean many = link.relation() == Relation.COLLECTS;
      parts.add(many ? "a collection of " + code(link.to()) : instance(link.to()));
    }
    if (!parts.isEmpty() && 2 * parts.size() >= variables.size()) {
      boolean isAll = parts.size() == variables.size() && parts.size() <= 3;
      return new Opening("I keep " + among(parts, 3) + ".", isAll ? Topic.VARIABLES : Topic.OTHER);
    } else if (!variables.isEmpty()) {
      return new Opening("I am an object that keeps " + state + ".", Topic.VARIABLES);
    }
    return new Opening(stateless(facts), Topic.OTHER);
  }

  private static String stateless(SeenFacts facts) {
    List<Method> methods = facts.subject.methods();
    List<String> traits = facts.codebase.hierarchy().traitNames(facts.subject);
    List<String> clients =
        SeenFacts.sources(facts.incoming(Relation.SENDS, Relation.SENDS_TO_CLASS));
    String usedBy = clients.isEmpty() ? "" : ", used by " + among(codes(clients), 2);
    if (!traits.isEmpty()) {
      return "I am a class composed from " + some(codes(traits), 4) + ".";
    } else if (!methods.isEmpty() && methods.stream().allMatch(Method::classSide)) {
      return "I am a class with class-side methods only" + usedBy + ".";
    }
    boolean hasState = !facts.subject.variableNames().isEmpty();
    return "I am an object" + (hasState ? "" : " with no variables of its own") + usedBy + ".";
  }

  /** The link from its owner: the only class that creates it, if that keeps it in one variable. */
  private static @Nullable Link owner(SeenFacts facts) {
    List<Link> holders = facts.incoming(Relation.HOLDS, Relation.COLLECTS);
    List<String> creators =
        SeenFacts.sources(facts.incoming(Relation.CREATES, Relation.ANSWERS_CLASS));
    if (!creators.isEmpty()) {
      holders.removeIf(link -> creators.size() > 1 || !creators.contains(link.from()));
    } else {
      holders.removeIf(link -> link.relation() != Relation.COLLECTS);
    }
    return holders.size() == 1 ? holders.get(0) : null;
  }
}
