package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Readings;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Calling;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a class is named for doing: an invoice printer prints invoices. */
final class AgentFacts {
  /** Other acronyms name a format or a protocol, of which there is only one. */
  private static final Set<String> COUNTABLE = Set.of("AST", "URI", "URL", "UUID");

  private final Title title;
  private final ClassInfo subject;
  private final Study study;
  private final Words topic;

  AgentFacts(Title title, ClassInfo subject, Study study) {
    this.title = title;
    this.subject = subject;
    this.study = study;
    this.topic = title.topic();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "verb" -> verb();
      case "writing" -> verb().filter(Lexicon::writes);
      case "inner-verb" -> Lexicon.verbOfAgent(topic.last()).filter(Lexicon::produces);
      case "object" -> object();

      case "product" -> product();
      case "inputs" -> inputs();
      case "errand" -> errand();
      case "tool" -> tool();
      case "doer" -> ClassFacts.flag(isDoer(title.head()));
      default -> throw new IllegalArgumentException("no such fact: agent." + name);
    };
  }

  private static boolean isDoer(String head) {
    return Lexicon.isHelper(head)
        || Lexicon.isDoer(head)
        || head.endsWith("er")
        || head.endsWith("or");
  }

  private Optional<String> verb() {
    return Lexicon.verbOfAgent(title.head()).filter(any -> title.isAgent());
  }

  /**
   * What it acts on. In "stream logger" and "simplex optimizer" the first word is a place or a
   * means instead, so the word must be one that the methods use, and that the family's name allows.
   */
  private Optional<String> object() {
    Words inherited = FamilyFacts.topicOf(title, subject, study);
    Words thing =
        new Words(
            topic.all().stream()
                .filter(word -> Lexicon.format(word).isEmpty())
                .dropWhile(
                    word -> Words.isAdjective(word) && !Calling.speaksOf(subject, word, word))
                .toList());
    // Of a long name, the last words tell the thing and the others whose it is.
    thing = thing.size() > 3 ? thing.from(thing.size() - 2) : thing;
    boolean sure =
        topic.text().endsWith(inherited.text())
            && thing.isNoun()
            && thing.size() <= 3
            && !thing.upTo(thing.size() - 1).isPlural()
            && thing.all().stream().noneMatch(Lexicon::isMeans)
            && (!NameFacts.isAcronym(thing.last()) || COUNTABLE.contains(thing.last()))
            && !thing.last().equals(title.head())
            && !Grammar.isProperName(thing.last())
            && Lexicon.verbOfAgent(thing.last()).isEmpty()
            && isMentioned(thing);
    return Optional.of(thing.plural().text()).filter(any -> sure);
  }

  /** "durations and times": what its public methods are given, where it is named for writing. */
  private Optional<String> inputs() {
    List<String> things =
        subject.ownMethods().stream()
            .filter(
                method ->
                    method.parameters().size() == 1
                        && !Message.isPrivate(method)
                        && Message.works(method, study)
                        && Bodies.answersOther(method))
            .flatMap(
                method ->
                    Parameters.role(study, method, 0)
                        .filter(role -> Words.of(method.selector()).last().equals(role.last()))
                        .stream())
            .filter(role -> !Lexicon.isMeans(role.last()))
            .map(role -> role.plural().text())
            .distinct()
            .toList();
    return ClassFacts.list(things, 3)
        .filter(any -> things.size() <= 3 && verb().filter(Lexicon::writes).isPresent());
  }

  /** "update a working copy" for a working copy update visitor, or a working copy updater one. */
  private Optional<String> errand() {
    Words object = topic.upTo(topic.size() - 1);
    boolean reads =
        object.isNoun()
            && object.size() <= 2
            && Lexicon.format(object.last()).isEmpty()
            && isMentioned(object);
    return Lexicon.verbOfAgent(topic.last())
        .or(() -> Optional.of(topic.last()).filter(Lexicon::isVerb))
        .filter(verb -> reads)
        .map(verb -> verb + " " + object.plural().text());
  }

  /** "choose packages" for a package chooser, with or without "presenter" after it. */
  private Optional<String> tool() {
    Words name = title.head().endsWith("presenter") ? topic : title.noun();
    Words object = name.upTo(name.size() - 1);
    return Lexicon.verbOfTool(name.last())
        .filter(any -> object.size() <= 2 && Readings.asNoun(object).isPresent())
        .map(verb -> verb + " " + object.plural().text());
  }

  private boolean isMentioned(Words thing) {
    return Calling.speaksOf(subject, thing.singular().last(), thing.plural().last());
  }

  /** After a verb such as "generate", the words before it in the name are safely its object. */
  private Optional<String> product() {
    boolean sure =
        verb().filter(Lexicon::isNamedAfterItsObject).isPresent()
            && topic.size() <= 3
            && !Words.isAdjective(topic.last())
            && topic.all().stream()
                .allMatch(word -> Lexicon.format(word).isEmpty() && !Lexicon.isMeans(word))
            && (isMentioned(topic) || study.namesAThing(topic.singular().last()))
            && !NameFacts.isAcronym(topic.last())
            && Lexicon.verbOfAgent(topic.last()).isEmpty()
            && topic.text().endsWith(FamilyFacts.topicOf(title, subject, study).text());
    return Readings.asNoun(topic).filter(any -> sure).map(any -> topic.plural().text());
  }
}
