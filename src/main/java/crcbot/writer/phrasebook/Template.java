package crcbot.writer.phrasebook;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A phrase with blanks. <code>{a|b}</code> is the first fact that is known, and <code>{pl:a}
 * </code> inflects it. {@code [x|y]} is the first part whose blanks can all be filled, or nothing.
 */
final class Template {
  private static final Pattern PART = Pattern.compile("\\[([^\\]]*)]|\\{([^}]*)}|[^\\[{]+");
  private static final Pattern OUTER_BAR = Pattern.compile("\\|(?![^{]*})");

  private final String text;

  Template(String text) {
    this.text = text;
  }

  Optional<String> fill(Facts facts) {
    StringBuilder filled = new StringBuilder();
    for (Matcher part = PART.matcher(text); part.find(); ) {
      if (part.group(1) != null) {
        OUTER_BAR
            .splitAsStream(part.group(1))
            .flatMap(choice -> new Template(choice).fill(facts).stream())
            .findFirst()
            .ifPresent(filled::append);
      } else if (part.group(2) != null) {
        Optional<String> value = blank(part.group(2), facts);
        if (value.isEmpty()) {
          return value;
        }
        filled.append(value.get());
      } else {
        filled.append(part.group());
      }
    }
    return Optional.of(filled.toString());
  }

  private static Optional<String> blank(String choices, Facts facts) {
    for (String choice : choices.split("\\|", -1)) {
      int colon = choice.indexOf(':');
      Optional<String> value = facts.get(choice.substring(colon + 1));
      if (value.isPresent()) {
        return colon < 0 ? value : value.map(found -> inflect(choice.substring(0, colon), found));
      }
    }
    return Optional.empty();
  }

  private static String inflect(String form, String phrase) {
    Words words = new Words(List.of(phrase.split(" ", -1)));
    return switch (form) {
      case "a" -> words.isPlural() ? "the " + phrase : words.indefinite();
      case "pl" -> words.plural().text();
      case "s" -> Grammar.ofOne(phrase);
      case "their" -> phrase.replaceAll("\\b(my|its) ", "their ");
      default -> throw new IllegalArgumentException("no such form: " + form);
    };
  }
}
