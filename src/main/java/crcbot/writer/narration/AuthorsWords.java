package crcbot.writer.narration;

import crcbot.card.Microdown;
import crcbot.card.Vocabulary;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Lines;
import crcbot.tonel.Method;
import crcbot.triage.Placeholders;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes the first sentence of a method's comment, if it is fit to stand in a class comment. */
public final class AuthorsWords {
  private static final int MAX_LENGTH = 140;
  private static final Pattern SENTENCE_END =
      Pattern.compile(
          "(?<!\\be\\.g|\\bi\\.e|\\betc|\\bvs| \\p{Lu})[.!?](\\s|$)|\\n\\s*\\n|\\n\\s*(?=\\p{Lu}\\p{Ll}*[ :]|[-*@])");
  private static final Pattern UNFIT =
      Pattern.compile(
          "(?i)\\b(to-?do|fixme|hack\\w*|xxx|tmp|for now|temporar\\w+|workaround|maybe|perhaps|probably|not sure|ugly|deprecated|private|see|above|below|following|super|we|our|you|your|subclass\\w*|overrid\\w+|redefine\\w*|comment stating|generated|by default|nothing|hook|because|since|here|instance variable|e\\.g|i\\.e)\\b|[\\[\\]{}<>^|=;@*\\\\~$%&\"]|://|\\.\\.|^(do|does|fix) |:$|: \\d+$|^(answer|return)s? an? \\w+$|--|, \\w+ing$|\\b(an?|the) (an?|the)\\b");
  private static final Pattern CODE_WORD =
      Pattern.compile(
          "`[^`]*`|#[\\w:]+|\\b\\w*(?:\\p{Ll}\\p{Lu}|\\p{Lu}{2}\\p{Ll}{2}|_)\\w*+(?::\\w*+)*+");
  private static final Pattern PLAIN_PHRASE = Pattern.compile("\\p{L}\\p{Ll}+( [\\p{Ll}-]+){3,16}");
  private static final Pattern NUMBER = Pattern.compile("(?<= )([2-9]|\\d\\d+)(?= |\\.$)");
  private static final Pattern INTERVAL =
      Pattern.compile("\\b(each|every) (\\w+ )?((milli)?second|minute|hour|day)s?\\b");
  private static final int MAX_SIBLINGS = 40;

  private AuthorsWords() {}

  /**
   * From its own comment or, if it has none, from that of the abstract method that it implements.
   */
  public static Optional<String> on(Method method, Study study) {
    if (method.body().statements().stream()
            .allMatch(
                statement ->
                    Study.unwrap(statement).isSelf()
                        || (Study.unwrap(statement).children().isEmpty()
                            && !(Study.unwrap(statement) instanceof Variable)))
        || ignoresAnArgument(method)
        || study.alwaysFails(method)
        || isCopied(method, study)) {
      // Its comment tells what a subclass or a sibling does, or what it once did.
      return Optional.empty();
    }
    return firstSentence(method, method, study)
        .filter(text -> isBorneOut(text, method) && !statesOtherNumber(text, method))
        .or(() -> inPragma(method))
        .or(
            () ->
                study
                    .overriddenBy(method)
                    .filter(
                        above ->
                            (Study.isAbstract(above) || above.body().statements().isEmpty())
                                && !isTrivial(method)
                                && method.body().comment().isBlank())
                    .flatMap(above -> firstSentence(above, method, study)));
  }

  /** Whether the words are those of the method that it implements, or of its many siblings. */
  static boolean areBorrowed(Method method, Study study) {
    String comment = method.body().comment();
    return !Study.isAbstract(method)
        && (firstSentence(method, method, study).isEmpty()
            ? inPragma(method).isEmpty()
            : study.codebase().implementors(method.selector()).stream()
                    .limit(MAX_SIBLINGS)
                    .filter(other -> other.bodySource().contains(comment))
                    .count()
                > 2);
  }

  /** The noun phrase in a pragma such as {@code <comment: 'The number of ...'>}. */
  private static Optional<String> inPragma(Method method) {
    return method.body().pragmas().stream()
        .filter(
            pragma ->
                Words.of(pragma.selector()).last().equals("comment")
                    && pragma.arguments().size() == 1
                    && method.parameters().isEmpty())
        .flatMap(
            pragma ->
                pragma.arguments().get(0) instanceof Literal text
                    ? Stream.of(text.value().strip())
                    : Stream.empty())
        .map(text -> text.replaceFirst("(?s)\\.(\\s.*)?$", "").replaceFirst("^[Tt]he ", ""))
        .filter(text -> PLAIN_PHRASE.matcher(text).matches())
        .filter(
            text ->
                Words.of(text).first().equals(Words.of(method.selector()).first())
                    && Words.of(text).upTo(1).isOnlyNoun())
        .map(
            text -> "Answer the " + Character.toLowerCase(text.charAt(0)) + text.substring(1) + ".")
        .findFirst();
  }

  /**
   * A deed that neither the selector nor the code names may be that of a method it was copied from.
   */
  private static boolean isBorneOut(String sentence, Method method) {
    String named = Words.of(method.selector()).first();
    String told = Words.of(sentence).first();
    return !Lexicon.isVerb(named)
        || Lexicon.isVagueVerb(named)
        || Lexicon.isVagueVerb(told)
        || method.body().statements().size() == 1
        || sentence
            .toLowerCase(Locale.ROOT)
            .contains(named.substring(0, Math.max(named.length() - 1, 2)))
        || method.references().selectors().stream()
            .anyMatch(sent -> Words.of(sent).all().contains(told));
  }

  /** A number or an interval is changed in the code long before it is in the comment. */
  private static boolean statesOtherNumber(String sentence, Method method) {
    String code = method.bodySource().replace(method.body().comment(), "");
    return INTERVAL.matcher(sentence).find()
        || NUMBER.matcher(sentence).results().anyMatch(number -> !code.contains(number.group()));
  }

  static boolean ignoresAnArgument(Method method) {
    return !Study.isAbstract(method)
        && method.parameters().stream()
            .anyMatch(
                name ->
                    method.body().statements().stream()
                        .noneMatch(statement -> statement.contains(node -> node.isVariable(name))));
  }

  /** The cases that a comment lists are what goes out of date first. */
  private static boolean listsCases(String sentence) {
    String afterOpening = sentence.replaceFirst("(?i)^(answer|return)s? (true if|whether)", "");
    return afterOpening
        .replaceFirst(",? or nil\\b.*", "")
        .replaceAll(" or (equal|more|not)\\b", "")
        .matches("(?i).*(\\b(if|or|otherwise|else|unless|but|when)\\b|\\(|,.*,).*");
  }

  /** Such as the way that Pharo's enumerations all open, to tell what they are for only later. */
  private static boolean isOnlyAFirstStep(String sentence, Method method) {
    Words selector = Words.of(Selectors.firstKeyword(method.selector()));
    if (Words.of(sentence).first().equals("set") && Placeholders.wordCount(sentence) <= 3) {
      return method.body().statements().size() > 1;
    }
    return sentence.regionMatches(true, 0, "evaluate ", 0, "evaluate ".length())
        && Collections.disjoint(
            selector.all(), Set.of("do", "evaluate", "value", "during", "when", "if", "on"));
  }

  private static boolean isCopied(Method method, Study study) {
    String comment = method.body().comment();
    return !comment.isBlank()
        && study.methodsCommented(method).stream()
            .anyMatch(
                other ->
                    !Selectors.firstKeyword(other.selector())
                        .equals(Selectors.firstKeyword(method.selector())));
  }

  /** An override that does nothing is not what the abstract method promised. */
  private static boolean isTrivial(Method method) {
    return method.body().statements().stream()
            .allMatch(statement -> Study.unwrap(statement).children().isEmpty())
        || Study.isRefused(method);
  }

  private static Optional<String> firstSentence(Method commented, Method described, Study study) {
    String comment = Lines.normalize(commented.body().comment()).strip();
    Matcher end = SENTENCE_END.matcher(comment);
    boolean cut = end.find();
    if (cut && (comment.charAt(end.start()) == '?' || breaksOff(comment, end.start()))) {
      return Optional.empty();
    }
    String sentence =
        Rewording.of(
            (cut ? comment.substring(0, end.start()) : comment).replaceAll("\\s+", " ").strip());
    if (sentence.length() > MAX_LENGTH
        || Placeholders.wordCount(sentence) < 3
        || UNFIT.matcher(sentence).find()
        || (listsCases(sentence) && !Study.isAbstract(described))
        || sentence.contains("(")
        || isOnlyAFirstStep(sentence, commented)
        || sentence.contains(")")
        || commented.selector().matches("(key|mouse|handle)\\p{Lu}.*")) {
      return Optional.empty();
    }
    String stated = sentence;
    return imperative(sentence, commented)
        .or(() -> Optional.of(stated).filter(text -> isDefinition(text, commented)))
        .filter(text -> isAboutWholeMethod(text, commented) && fitsShape(text, described, study))
        .flatMap(text -> withNamesAsCode(text, commented, described, study))
        .map(Grammar::sentence)
        .filter(text -> Microdown.traps(text).isEmpty());
  }

  /** A line that ends in "using" goes on, even if the next one starts with a capital. */
  private static boolean breaksOff(String comment, int end) {
    return comment.charAt(end) == '\n'
        && Lexicon.isFunctionWord(Words.of(comment.substring(0, end)).last());
  }

  /** "The home is the folder where ...": a statement on the thing that the method is named for. */
  private static boolean isDefinition(String sentence, Method method) {
    Words named = Words.of(method.selector());
    Words opening = Words.of(sentence).upTo(named.size() + 1);
    return named.isNoun()
        && opening.text().contains(named.text())
        && Placeholders.wordCount(sentence) >= named.size() + 5;
  }

  /** One that promises an answer needs a return; a getter's must tell its answer, not its steps. */
  private static boolean fitsShape(String sentence, Method method, Study study) {
    boolean promises = sentence.matches("(?i)(answer|return)s? .*");
    boolean answers =
        Study.isAbstract(method)
            || method.body().statements().stream()
                .anyMatch(statement -> statement.contains(node -> node instanceof Return));
    boolean query =
        method.parameters().isEmpty()
            && Words.of(method.selector()).beforeFunctionWord().isNoun()
            && !Lexicon.isVerb(Words.of(method.selector()).first())
            && answers;
    return promises
        ? answers
        : isDefinition(sentence, method) || (!query && study.fields().writtenBy(method).isEmpty());
  }

  /** A comment above the first of several statements is often about that statement alone. */
  private static boolean isAboutWholeMethod(String sentence, Method method) {
    String verb = Words.of(sentence).first();
    List<Node> statements = MainLine.of(method.body().statements());
    String source = method.bodySource();
    if (statements.size() <= 1 || Set.of("answer", "return").contains(verb)) {
      return true;
    } else if (source.stripLeading().startsWith("|")) {
      return false;
    } else if (verb.startsWith(Words.of(method.selector()).first())) {
      return true;
    }
    boolean laterComments = source.indexOf('"', statements.get(0).start()) >= 0;
    boolean aboveTemporaries = !method.body().temporaries().isEmpty();
    return !laterComments
        && (aboveTemporaries
            || Words.of(method.selector()).all().stream()
                .anyMatch(
                    word ->
                        !Lexicon.isFunctionWord(word) && Words.of(sentence).text().contains(word)));
  }

  /** A description starts with a verb; anything else is a remark on the code. */
  private static Optional<String> imperative(String sentence, Method method) {
    int space = sentence.indexOf(' ');
    String first = space < 0 ? "" : sentence.substring(0, space).toLowerCase(Locale.ROOT);
    String rest = sentence.substring(Math.max(space, 0));
    if (Lexicon.isVerb(first)
        || (method.selector().matches(Pattern.quote(first) + "(:.*)?")
            && rest.matches(" (the|an?|all|my) .*"))) {
      return rest.matches(" (is|are|was|has|should|must|can|will|does|of)\\b.*")
          ? Optional.empty()
          : Optional.of(first + rest);
    }
    // Changing the first verb alone would break the agreement of a second one.
    return Grammar.baseForm(first)
        .map(
            base -> rest.matches(".*(\\b(and|or|then)|,) \\w+s\\b.*") ? first + rest : base + rest);
  }

  /** A role taken from the keyword may not fit the sentence, which was built around the name. */
  private static String spoken(String parameter, Noun role, Method method) {
    if (role.text().endsWith(Words.of(parameter).last())) {
      return role.text();
    }
    return method.parameters().size() == 1 ? "the argument" : Grammar.code(parameter);
  }

  /** Empty if a name in it does not exist, since the comment is then out of date. */
  private static Optional<String> withNamesAsCode(
      String sentence, Method commented, Method described, Study study) {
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
}
