package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.messages;
import static crcbot.writer.Phrases.some;

import crcbot.facts.Equality;
import crcbot.facts.Mechanism;
import crcbot.facts.Mechanism.Technique;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a caller should know of equality, concurrency, foreign code and withdrawn messages. */
final class ImplementationPoints {
  private static final int MAX_LINES = 3;

  private ImplementationPoints() {}

  static List<String> of(SeenFacts facts) {
    List<String> lines = new ArrayList<>();
    for (Equality equality : facts.of(Equality.class)) {
      lines.add("Equality compares " + list(codes(equality.variables())) + ".");
    }
    Map<Technique, List<Mechanism>> byTechnique = new EnumMap<>(Technique.class);
    for (Mechanism each : facts.of(Mechanism.class)) {
      byTechnique.computeIfAbsent(each.technique(), key -> new ArrayList<>()).add(each);
    }
    byTechnique.forEach((technique, uses) -> lines.add(describe(technique, uses)));
    return lines.subList(0, Math.min(MAX_LINES, lines.size()));
  }

  private static String describe(Technique technique, List<Mechanism> uses) {
    String first = uses.get(0).detail();
    Set<Method> all = new LinkedHashSet<>();
    Set<Method> likeFirst = new LinkedHashSet<>();

    for (Mechanism use : uses) {
      all.add(use.method());

      if (use.detail().equals(first)) {
        likeFirst.add(use.method());
      }
    }

    String methods = messages(all, names -> some(names, 3));
    String alike = messages(likeFirst, names -> among(names, 3));
    return switch (technique) {
      case LOCK -> "I enter the critical section of " + code(first) + " in " + alike + ".";
      case FORK -> "I fork a process in " + methods + ".";
      case FFI_CALLOUT -> "I call C through FFI in " + methods + ".";
      case PRIMITIVE -> "I use a primitive in " + methods + ".";
      case COMPILER_OPTIONS -> "The compiler options " + code(first) + " apply to " + alike + ".";
      case REFUSAL -> "I do not support " + methods + ".";
      case DEPRECATION -> methods + (all.size() == 1 ? " is" : " are") + " deprecated.";
    };
  }
}
