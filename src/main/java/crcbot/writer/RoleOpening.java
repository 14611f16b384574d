package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.quote;
import static crcbot.writer.Phrases.some;

import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Role;
import crcbot.writer.Opening.Topic;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The opening of a class that has a role in one of Pharo's frameworks. */
final class RoleOpening {
  private RoleOpening() {}

  static Optional<Opening> of(SeenFacts facts) {
    List<Role> roles = facts.of(Role.class);
    if (roles.isEmpty()) {
      return Optional.empty();
    }
    List<String> members = codes(roles.get(0).members());
    return Optional.ofNullable(
        switch (roles.get(0).framework()) {
          case ERROR -> raised(facts, "an error", Relation.SIGNALS, "signalled");
          case EXCEPTION -> raised(facts, "an exception", Relation.SIGNALS, "signalled");
          case ANNOUNCEMENT -> raised(facts, "an announcement", Relation.ANNOUNCES, "made");
          case PRESENTER -> presenter(facts);
          case COMMAND -> command(facts);
          case CRITIC_RULE ->
              labelled("I am the code critic rule ", facts.label("name", "ruleName"));
          case GRAMMAR -> listing("I am a PetitParser grammar with the productions ", members);
          case SHARED_POOL -> listing("I am a shared pool that defines ", members);
          case FFI_STRUCTURE -> listing("I map a C structure with the fields ", members);
          case FFI_ENUMERATION -> listing("I map a C enumeration with the values ", members);
          case FFI_LIBRARY -> new Opening("I stand for a C library in FFI calls.", Topic.PURPOSE);
          case STREAM -> null;
        });
  }

  private static @Nullable Opening raised(
      SeenFacts facts, String kind, Relation relation, String verb) {
    List<Link> links = facts.incoming(relation);
    Set<String> methods = new LinkedHashSet<>();
    for (Link link : links) {
      methods.add(String.valueOf(link.method()));
    }
    if (links.isEmpty()) {
      return null;
    }
    Collection<String> sources = methods.size() <= 2 ? methods : SeenFacts.sources(links);
    return new Opening(
        "I am " + kind + " " + verb + " by " + among(codes(sources), 3) + ".", Topic.PURPOSE);
  }

  private static @Nullable Opening presenter(SeenFacts facts) {
    boolean isDirect = facts.subject.superclassName().matches("(Sp|St|Composable)Presenter");
    String kind = isDirect ? "a Spec presenter" : Opening.kind(facts);
    String title = facts.label("windowTitle", "title", "defaultTitle");
    if (!title.isEmpty()) {
      return new Opening("I am " + kind + " titled " + quote(title) + ".", Topic.PURPOSE);
    }
    return isDirect && facts.heirs().isEmpty() ? Opening.ofSubclass(facts, kind) : null;
  }

  private static @Nullable Opening command(SeenFacts facts) {
    return labelled("I am the command ", facts.label("defaultName", "defaultMenuItemName", "name"));
  }

  private static @Nullable Opening labelled(String start, String label) {
    return label.isEmpty() ? null : new Opening(start + quote(label) + ".", Topic.PURPOSE);
  }

  private static @Nullable Opening listing(String start, List<String> members) {
    return members.isEmpty() ? null : new Opening(start + some(members, 5) + ".", Topic.VARIABLES);
  }
}
