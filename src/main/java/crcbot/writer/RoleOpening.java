package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.quote;
import static crcbot.writer.Phrases.some;

import crcbot.codebase.ClassInfo;
import crcbot.facts.Label;
import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Role;
import crcbot.writer.Opening.Topic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The opening of a class that has a role in one of Pharo's frameworks. */
final class RoleOpening {
  private RoleOpening() {}

  static @Nullable Opening of(SeenFacts facts, Role role) {
    boolean hasMembers = !role.members().isEmpty();
    return switch (role.framework()) {
      case ERROR -> raised(facts, "an error signalled", Relation.SIGNALS);
      case EXCEPTION -> raised(facts, "an exception signalled", Relation.SIGNALS);
      case ANNOUNCEMENT -> raised(facts, "an announcement made", Relation.ANNOUNCES);
      case PRESENTER -> facts.heirs().isEmpty() ? presenter(facts) : null;
      case COMMAND ->
          labelled("I am the command ", facts.label("defaultName", "defaultMenuItemName"));
      case CRITIC_RULE -> labelled("I am the code critic rule ", facts.label("name", "ruleName"));
      case GRAMMAR -> grammar(facts);
      case GENERATED_PARSER -> generated(facts, "parser", "transitionTable");
      case GENERATED_SCANNER -> generated(facts, "scanner", "scanForToken");
      case METAMODEL_GENERATOR ->
          labelled("I generate the Famix metamodel in the package ", facts.label("packageName"));
      case SHARED_POOL -> hasMembers ? plain("I am a shared pool" + poolUsers(facts) + ".") : null;
      case FFI_STRUCTURE -> hasMembers ? plain("I map a C structure for FFI calls.") : null;
      case FFI_ENUMERATION -> hasMembers ? plain("I map a C enumeration for FFI calls.") : null;
      case FFI_LIBRARY -> plain("I stand for a C library in FFI calls.");
      case TEST -> hasMembers ? purpose("I test " + list(codes(role.members())) + ".") : null;
      case EXAMPLES -> purpose("I am a collection of runnable examples.");
    };
  }

  private static Opening purpose(String text) {
    return new Opening(text, Topic.PURPOSE);
  }

  private static Opening plain(String text) {
    return new Opening(text, Topic.OTHER);
  }

  private static @Nullable Opening raised(SeenFacts facts, String kind, Relation relation) {
    List<Link> links = facts.incoming(relation);
    if (links.isEmpty()) {
      return null;
    }
    return purpose("I am " + kind + " by " + among(codes(SeenFacts.sources(links)), 3) + ".");
  }

  private static @Nullable Opening presenter(SeenFacts facts) {
    List<String> titles = facts.labels(Label.Place.WINDOW_TITLE);
    String title =
        titles.size() == 1 ? titles.get(0) : facts.label("windowTitle", "title", "defaultTitle");
    return labelled("I am the Spec presenter titled ", title);
  }

  private static Opening grammar(SeenFacts facts) {
    String superclass = facts.subject.superclassName();
    return plain(
        superclass.matches("PP2?Composite(Parser|Node)")
            ? "I am a grammar written with PetitParser."
            : "I build on the PetitParser grammar " + code(superclass) + ".");
  }

  private static @Nullable Opening generated(SeenFacts facts, String kind, String selector) {
    return facts.subject.ownMethods().stream().anyMatch(each -> each.selector().equals(selector))
        ? plain("I am a " + kind + " that SmaCC generates from a grammar.")
        : null;
  }

  private static @Nullable Opening labelled(String start, String label) {
    return label.isEmpty() ? null : purpose(start + quote(label) + ".");
  }

  private static String poolUsers(SeenFacts facts) {
    List<String> users = new ArrayList<>();
    for (ClassInfo each : facts.codebase.classes()) {
      if (each.header().pools().contains(facts.subject.name())) {
        users.add(code(each.name()));
      }
    }
    return users.isEmpty() ? "" : " used by " + some(users, 3);
  }
}
