package crcbot.writer.narration;

import crcbot.card.Vocabulary;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the names in an author's sentence into backticks, or its arguments into words. */
final class NamesInProse {
  private static final Pattern CODE_WORD =
      Pattern.compile(
          "`[^`]*`|#[\\w:]+|\\b\\w*(?:\\p{Ll}\\p{Lu}|\\p{Lu}{2}\\p{Ll}{2}|_)\\w*+(?::\\w*+)*+");

  private NamesInProse() {}

  /** Empty if a name in it does not exist, since the comment is then out of date. */
  static Optional<String> asCode(String sentence, Method commented, Method described, Study study) {
    Vocabulary vocabulary =
        study
            .codebase()
            .owner(described)
            .map(owner -> new Vocabulary(study.codebase(), owner))
            .orElse(null);
    StringBuilder result = new StringBuilder();
    Matcher word = CODE_WORD.matcher(sentence);
    while (word.find()) {
      String name = word.group().replace("`", "");
      String bare = name.replaceFirst("^#", "");
      int parameter = commented.parameters().indexOf(bare);
      String replacement;
      if (parameter >= 0) {
        // Only a name such as aPage reads well as "the page"; the author built the sentence around
        // others.
        boolean standsAlone =
            name.matches("an?\\p{Lu}.*")
                // "To the end" means something else than "to anEnd".
                && !Lexicon.isExtremity(Words.ofVariable(name).text())
                && !sentence
                    .substring(0, word.start())
                    .matches("(?i).*\\b(the|an?|given|argument,?|named) ")
                && !Words.of(sentence.substring(0, word.start()))
                    .last()
                    .equals(Words.of(name).last())
                && !Words.of(sentence.substring(word.end())).upTo(1).isPlural();
        replacement =
            standsAlone
                    && sentence
                        .substring(0, word.start())
                        .matches("\\w+ |.*\\b(of|to|in|on|from|for|with|into|by|if|whether) ")
                ? spoken(name, Parameters.noun(study, commented, parameter), commented)
                : Grammar.code(described.parameters().get(parameter));
      } else if (vocabulary != null
          && bare.matches("[\\p{L}_][\\w:]*")
          && (name.startsWith("#")
              ? vocabulary.hasSelector(bare)
              : Character.isUpperCase(bare.charAt(0))
                  ? vocabulary.hasGlobal(bare)
                  : vocabulary.hasVariable(bare)
                      || described.references().selectors().contains(bare))) {
        replacement = Grammar.code(name);
      } else {
        return Optional.empty();
      }
      word.appendReplacement(result, Matcher.quoteReplacement(replacement));
    }
    return Optional.of(word.appendTail(result).toString());
  }

  /** A role taken from the keyword may not fit the sentence, which was built around the name. */
  private static String spoken(String parameter, Noun role, Method method) {
    if (role.text().endsWith(Words.of(parameter).last())) {
      return role.text();
    }
    return method.parameters().size() == 1 ? "the argument" : Grammar.code(parameter);
  }
}
