package crcbot.writer.narration;

import crcbot.card.Microdown;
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
import java.util.regex.MatchResult;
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
          "(?i)\\b(to-?do|fixme|hack\\w*|xxx|tmp|for now|temporar\\w+|workaround|maybe|perhaps|probably|not sure|ugly|deprecated|private|see|above|below|following|super|we|our|you|your|subclass\\w*|overrid\\w+|redefine\\w*|comment stating|generated|by default|nothing|hook|because|since|here|instance variable|e\\.g|i\\.e)\\b|[\\[\\]{}<>^|=;@*\\\\~$%&\"]|://|\\.\\.|^(do|does|fix) |:$|: \\d+$|^(answer|return)s? an? \\w+$|--|, \\w+ing$|\\b(an?|the) (an?|the)\\b|\\b(into|to|in) of\\b");
  private static final Pattern PLAIN_PHRASE = Pattern.compile("\\p{L}\\p{Ll}+( [\\p{Ll}-]+){3,16}");
  private static final Pattern SECOND_VERB =
      Pattern.compile(" and (\\p{Ll}+(?:s|ing)) (?:the|an?|it|them|every\\w*|all|access)\\b");
  private static final Pattern SMALL_WORD = Pattern.compile("(?<= )\\p{Ll}{5,}(?=[ ,]|$)");
  private static final int MAX_SIBLINGS = 40;

  private AuthorsWords() {}

  /**
   * From its own comment or, if it has none, from that of the abstract method that it implements.
   */
  public static Optional<String> on(Method method, Study study) {
    if (method.body().statements().stream()
            .allMatch(
                statement ->
                    Bodies.unwrap(statement).isSelf()
                        || (Bodies.unwrap(statement).children().isEmpty()
                            && !(Bodies.unwrap(statement) instanceof Variable)))
        || Staleness.ignoresAnArgument(method)
        || study.alwaysFails(method)
        || Staleness.isCopied(method, study)) {
      // Its comment tells what a subclass or a sibling does, or what it once did.
      return Optional.empty();
    }
    return firstSentence(method, method, study)
        .filter(
            text ->
                Staleness.isBorneOut(text, method)
                    && !Staleness.namesAbsentArgument(text, method)
                    && !Staleness.statesOtherNumber(text, method))
        .or(() -> inPragma(method))
        .or(
            () ->
                study
                    .overriddenBy(method)
                    .filter(
                        above ->
                            (Bodies.isAbstract(above) || above.body().statements().isEmpty())
                                && !isTrivial(method)
                                && method.body().comment().isBlank())
                    .flatMap(above -> firstSentence(above, method, study))
                    // Each implementor of a test has a criterion of its own.
                    .filter(text -> !text.startsWith("Answer whether")));
  }

  /** Whether the words are those of the method that it implements, or of its many siblings. */
  static boolean areBorrowed(Method method, Study study) {
    String comment = method.body().comment();
    return !Bodies.isAbstract(method)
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
                    && Words.of(text).upTo(1).isOnlyNoun()
                    && Words.of(text).all().contains(Words.of(method.selector()).last()))
        .map(
            text -> "Answer the " + Character.toLowerCase(text.charAt(0)) + text.substring(1) + ".")
        .findFirst();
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

  /** An override that does nothing is not what the abstract method promised. */
  private static boolean isTrivial(Method method) {
    return method.body().statements().stream()
            .allMatch(statement -> Bodies.unwrap(statement).children().isEmpty())
        || Bodies.isRefused(method);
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
        || (Staleness.listsCases(sentence) && !Bodies.isAbstract(described))
        || sentence.contains("(")
        || mixesVoices(sentence, commented)
        || isMisspelled(sentence, commented, study)
        || isOnlyAFirstStep(sentence, commented)
        || sentence.contains(")")
        || commented.selector().matches("(key|mouse|handle|primitive)\\p{Lu}.*")) {
      return Optional.empty();
    }
    String stated = sentence;
    return imperative(sentence, commented)
        .or(() -> Optional.of(stated).filter(text -> isDefinition(text, commented)))
        .filter(text -> isAboutWholeMethod(text, commented) && fitsShape(text, described, study))
        .flatMap(text -> NamesInProse.asCode(text, commented, described, study))
        .map(Grammar::sentence)
        .filter(text -> Microdown.traps(text).isEmpty());
  }

  /**
   * "Visit it and exports it"; or words for the receiver that we could not put in the first person.
   */
  private static boolean mixesVoices(String sentence, Method method) {
    Matcher second = SECOND_VERB.matcher(sentence);
    return (Lexicon.isVerb(Words.of(sentence).first())
            && second.find()
            && Grammar.baseForm(second.group(1))
                .or(() -> Grammar.verbOfGerund(second.group(1)))
                .filter(Lexicon::isVerb)
                .isPresent())
        || sentence.matches("(?i).*(\\bmyself\\b.*\\bits\\b|(?<!the )\\breceiver\\b).*")
        || (!method.parameters().isEmpty() && sentence.contains("this instance"));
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
    boolean promises = sentence.matches("(?i)(answer|return|get)s? .*");
    boolean answers =
        Bodies.isAbstract(method)
            || method.body().statements().stream()
                .anyMatch(statement -> statement.contains(node -> node instanceof Return));
    boolean query =
        method.parameters().isEmpty()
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

  /** A slip would be carried into the class comment. */
  private static boolean isMisspelled(String sentence, Method method, Study study) {
    String code =
        (method + Staleness.codeOf(method) + method.parameters()).toLowerCase(Locale.ROOT);
    return SMALL_WORD
        .matcher(sentence)
        .results()
        .map(MatchResult::group)
        .anyMatch(word -> !code.contains(word) && study.isSlip(word));
  }
}
