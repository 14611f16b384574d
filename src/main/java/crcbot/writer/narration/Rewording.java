package crcbot.writer.narration;

import java.util.List;
import java.util.regex.Pattern;

/** Brings a sentence from a method's comment into the voice of a class comment. */
final class Rewording {
  private record Rule(Pattern pattern, String replacement) {
    Rule(String regex, String replacement) {
      this(Pattern.compile(regex, Pattern.CASE_INSENSITIVE), replacement);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "^(?:(?:public|purpose|summary) ?[-:] ?|this method (?:should |will )?|I (?:will )?)",
              ""),
          new Rule(" \\([^()]*\\)$", ""),
          new Rule(
              "^((?:\\S+ ){3,}?\\S+)(?:; |: (?=the |it |this )|, then |,? (?:i\\.e|e\\.g|for example)\\b).*",
              "$1"),
          new Rule("(,| -)$", ""),
          new Rule("<(\\w+)>", "$1"),
          new Rule(
              "^(?:answer|return)s? (?:true if|if|whether)(?: or not)? (.*?)(?:,? (?:and |or )?(?:false otherwise|otherwise false|else false))?$",
              "answer whether $1"),
          new Rule("^returns? ", "answer "),
          new Rule("^((?:check|test|determine)s?) if ", "$1 whether "),
          new Rule(
              "^(\\w+) the receiver(?=$|,| (?:to|in|on|from|for|with|by|into|as|and)\\b)",
              "$1 myself"),
          new Rule("\\b(?:the |(?<=^answer | of | to | in | from | for ))receiver'?s\\b", "my"),
          new Rule("\\bthe receiver is\\b", "I am"),
          new Rule("\\b(?:the )?receiver has\\b", "I have"),
          new Rule("\\b(whether|if) (?:the )?receiver (should|can|must|will|may)\\b", "$1 I $2"),
          new Rule("\\binstance of the receiver\\b", "instance"),
          new Rule(
              "\\bthe ((?:\\w+ )?\\w+)(?<!copy|number|end|beginning) of (?:the )?receiver(?=$|,| (?:to|in|on|from|for|with|by|into|as)\\b)",
              "my $1"),
          new Rule(
              "(\\b(?:(?<!according )to|in|on|from|for|with|by|into|than)) the receiver(?=$|,| (?:to|in|on|from|for|with|by|into|as|and)\\b)",
              "$1 me"));

  private Rewording() {}

  static String of(String sentence) {
    String text = sentence;
    for (Rule rule : RULES) {
      text = rule.pattern().matcher(text).replaceAll(rule.replacement());
    }
    return text;
  }
}
