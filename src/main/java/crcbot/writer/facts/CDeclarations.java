package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.writer.english.Grammar;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a class declares to uFFI: the fields of a structure, or the values of an enumeration. */
final class CDeclarations {
  private static final int MAX_NAMED = 4;
  private static final int MAX_SIBLINGS = 60;
  private static final Pattern NAME = Pattern.compile("\\p{L}\\w*");
  private static final Pattern FILLER = Pattern.compile("(?i)(pad|padding|reserved|unused)\\d*");
  private static final Set<String> QUALIFIERS =
      Set.of("const", "enum", "signed", "struct", "unsigned");
  private final ClassInfo subject;
  private final Study study;

  CDeclarations(ClassInfo subject, Study study) {
    this.subject = subject;
    this.study = study;
  }

  /**
   * "the fields `x` and `y`". Of many, those that its siblings lack say more than their common
   * header.
   */
  Optional<String> fields() {
    List<String> all = fieldsOf(subject);
    if (all.isEmpty() || (all.size() <= MAX_NAMED + 1 && isOneLiteral())) {
      return ClassFacts.list(Grammar.codes(all), all.size())
          .map(names -> (all.size() == 1 ? "the field " : "the fields ") + names);
    }
    List<List<String>> others =
        study.hierarchy().withSiblings(subject).stream()
            .limit(MAX_SIBLINGS)
            .map(CDeclarations::fieldsOf)
            .toList();
    Set<String> rarest =
        all.stream()
            .filter(FILLER.asMatchPredicate().negate())
            .sorted(
                Comparator.comparingLong(
                    field -> others.stream().filter(fields -> fields.contains(field)).count()))
            .limit(MAX_NAMED)
            .collect(Collectors.toSet());
    return ClassFacts.list(Grammar.codes(all.stream().filter(rarest::contains).toList()), MAX_NAMED)
        .map(names -> "fields such as " + names);
  }

  Optional<String> values() {
    List<String> words = words(subject, "enumDecl");
    return ClassFacts.some(
        Grammar.codes(
            IntStream.range(0, words.size() - 1)
                .filter(
                    i ->
                        NAME.matcher(words.get(i)).matches() && words.get(i + 1).matches("-?\\d.*"))
                .mapToObj(words::get)
                .toList()),
        MAX_NAMED,
        "more");
  }

  /** The literals in the array that a class-side method answers. */
  private static List<String> words(ClassInfo owner, String selector) {
    List<String> words = new ArrayList<>();
    owner
        .method(selector, true)
        .ifPresent(
            method ->
                method
                    .body()
                    .walk(
                        node -> {
                          if (node instanceof LiteralArray array) {
                            array
                                .elements()
                                .forEach(
                                    element ->
                                        words.add(
                                            element instanceof Literal literal
                                                ? literal.value()
                                                : ""));
                          }
                        }));
    return words;
  }

  /** A declaration that is put together from parts may have more fields than its literals show. */
  private boolean isOneLiteral() {
    return subject
        .method("fieldsDesc", true)
        .filter(method -> method.sends().isEmpty())
        .isPresent();
  }

  private static List<String> fieldsOf(ClassInfo structure) {
    return Stream.of(String.join(" ", words(structure, "fieldsDesc")).split(";", -1))
        .flatMap(CDeclarations::namesIn)
        .toList();
  }

  /** uFFI needs no semicolons, so types and names may just take turns. */
  private static Stream<String> namesIn(String declarations) {
    List<String> words =
        NAME.matcher(declarations.replaceAll("\\[[^\\]]*]", ""))
            .results()
            .map(word -> word.group())
            .filter(word -> !QUALIFIERS.contains(word))
            .toList();
    return words.size() % 2 == 1
        ? Stream.of(words.get(words.size() - 1))
        : IntStream.range(0, words.size() / 2).mapToObj(pair -> words.get(2 * pair + 1));
  }
}
