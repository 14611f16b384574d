package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.quote;
import static crcbot.writer.Phrases.some;

import crcbot.codebase.ClassInfo;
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
      case PRESENTER -> presenter(facts);
      case COMMAND ->
          labelled("I am the command ", facts.label("defaultName", "defaultMenuItemName"));
      case CRITIC_RULE -> labelled("I am the code critic rule ", facts.label("name", "ruleName"));
      case GRAMMAR -> hasMembers ? plain("I am a grammar written with PetitParser.") : null;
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
    if (!facts.subject.superclassName().matches("(Sp|St|Composable)Presenter(WithModel)?")
        || !facts.heirs().isEmpty()) {
      return null;
    }
    String title = facts.label("windowTitle", "title", "defaultTitle");
    if (!title.isEmpty()) {
      return purpose("I am the Spec presenter titled " + quote(title) + ".");
    }
    return Opening.ofSubclass(facts, "a Spec presenter");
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
