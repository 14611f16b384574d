package crcbot.writer.narration;

import crcbot.writer.english.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a run of statements does.
 *
 * @param steps verb phrases, in order
 * @param asides whole sentences on failures and special cases
 */
record Story(List<String> steps, List<String> asides) {
  static final Story NOTHING = new Story(List.of(), List.of());

  static Story step(String phrase) {
    return new Story(List.of(phrase), List.of());
  }

  static Story aside(String sentence) {
    return new Story(List.of(), List.of(Grammar.sentence(sentence)));
  }

  Story then(Story next) {
    return new Story(
        Stream.concat(steps.stream(), next.steps.stream()).distinct().toList(),
        Stream.concat(asides.stream(), next.asides.stream()).distinct().toList());
  }

  /** The steps as one phrase. Neighbours that share their opening words say them once. */
  String phrase() {
    List<String> merged = new ArrayList<>();
    for (int i = 0; i < steps.size(); ) {
      Step first = Step.of(steps.get(i));
      List<String> objects = new ArrayList<>();
      do {
        objects.add(Step.of(steps.get(i++)).object());
      } while (!first.lead().isEmpty() && i < steps.size() && first.isLike(Step.of(steps.get(i))));
      merged.add(first.lead() + Grammar.list(objects) + first.tail());
    }
    // After "ask my child to start", a plain "and stop" would be asked of the child too.
    boolean asks =
        merged.stream()
            .limit(Math.max(merged.size() - 1, 0))
            .anyMatch(step -> step.startsWith("ask ") || step.contains(" if "));
    return asks ? String.join(", then ", merged) : Grammar.list(merged);
  }

  /** "set my " + "id" + " from the stream". Without a lead, the object is the whole step. */
  private record Step(String lead, String object, String tail) {
    private static final Pattern PARTS =
        Pattern.compile(
            "(subscribe to |\\w+ (?:my |the )?)(`#?[\\w:]+`|[\\w ]+?)((?: (?:of|from|to|on|in) .*)?)");

    static Step of(String step) {
      Matcher parts = PARTS.matcher(step);
      return parts.matches()
              && !step.startsWith("ask ")
              && !step.startsWith("answer ")
              && !step.contains(" if ")
              && !step.contains("'s ")
          ? new Step(parts.group(1), parts.group(2), parts.group(3))
          : new Step("", step, "");
    }

    boolean isLike(Step other) {
      return lead.equals(other.lead) && tail.equals(other.tail);
    }
  }

  /** As in "replace the text with the text", where two things got the same name. */
  boolean isAmbiguous() {
    return Clumsiness.isAmbiguous(String.join(" and ", steps));
  }

  /** Whether it mostly lists assignments, or flips a switch, which hides what it is for. */
  boolean isBookkeeping() {
    long assignments = steps.stream().filter(step -> step.startsWith("set ")).count();
    return (assignments > 0
            && steps.size() > 1
            && 2 * assignments >= steps.size()
            && steps.stream()
                .noneMatch(step -> step.startsWith("notify ") || step.startsWith("announce ")))
        || (steps.size() == 1 && steps.get(0).matches("set .* to (true|false|nil)"));
  }

  /** Whether it is one step that a condition can be put after. */
  boolean isPlain() {
    return !steps.isEmpty()
        && asides.isEmpty()
        && !phrase().matches(".*(\\bif\\b|\\bunless\\b|,).*");
  }

  /** Its phrase, if it is a single step that a condition can be put after. */
  Optional<String> onlyStep() {
    return steps.size() == 1 && isPlain() ? Optional.of(phrase()) : Optional.empty();
  }

  String text() {
    return Stream.concat(
            steps.isEmpty() ? Stream.empty() : Stream.of(Grammar.sentence(phrase())),
            asides.stream())
        .collect(Collectors.joining(" "));
  }
}
