package crcbot.writer.facts;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Type;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Holding;
import crcbot.writer.narration.Noun;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;

/** The one object that a class is built around: what it wraps, or is the model of. */
final class CoreFacts {
  private final Evidence evidence;
  private final Title title;
  private final Study study;
  private final Parts parts;
  private final List<Holding> own;

  CoreFacts(Evidence evidence, Title title, Study study) {
    this.evidence = evidence;
    this.title = title;
    this.study = study;
    this.parts = new Parts(evidence, title, study);
    this.own = evidence.instanceState();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "sole" ->
          ClassFacts.only(own)
              .filter(holding -> holding.isSpeakable() && !holding.words().last().equals("name"))
              .filter(parts::isGivenAtCreation)
              .map(this::described);
      case "subject" -> subject().map(this::described);
      case "only-subject" ->
          subject()
              .filter(
                  holding -> own.size() <= 2 && title.topic().last().equals(holding.words().last()))
              .map(this::described);
      case "wrapped" -> wrapped();
      default -> throw new IllegalArgumentException("no such fact: core." + name);
    };
  }

  /** The variable that the class is named after, as a method model is after its method. */
  private Optional<Holding> subject() {
    Words topic = title.topic();
    return own.stream()
        .filter(
            holding ->
                holding.isSpeakable()
                    && !holding.words().isPlural()
                    && !topic.isEmpty()
                    && !Parts.isOwner(holding, evidence)
                    && parts.isGiven(holding))
        .filter(
            holding ->
                (" " + topic.text() + " ").contains(" " + holding.words().text() + " ")
                    || holding.words().text().endsWith(" " + topic.text())
                    || holding
                        .words()
                        .text()
                        .equals(title.noun().text().replaceFirst("^(.*) (\\w+)$", "$2 $1")))
        .findFirst();
  }

  private String described(Holding holding) {
    Type type = holding.type();
    boolean typed =
        holding.settled()
            && !type.meta()
            && study.isNotable(type.name(), evidence.subject())
            && !study.types().isKindOf(evidence.subject().name(), type.name());
    return typed ? Grammar.withArticle(Grammar.code(type.name())) : holding.words().indefinite();
  }

  private Optional<String> wrapped() {
    long methods =
        evidence.instanceMethods().stream()
            .filter(method -> !study.fields().isAccessor(method))
            .count();
    Optional<Field> forwardedTo =
        Delegate.of(evidence, study)
            .filter(
                target ->
                    target.selectors().size() >= 3 && 2L * target.selectors().size() > methods)
            .map(Delegate::field);
    return own.stream()
        .map(Holding::field)
        .filter(field -> field.name().startsWith("wrapped") || field.name().startsWith("decorated"))
        .findFirst()
        .or(
            () ->
                forwardedTo.filter(field -> !Kernel.isCommonplace(study.types().of(field).name())))
        .filter(field -> !field.shared() && !study.types().of(field).isCollection())
        .map(
            field -> {
              Type type = study.types().of(field);
              Words named = Words.of(field.name().replaceFirst("^(wrapped|decorated)(?=.)", ""));
              if (study.isNotable(type.name(), evidence.subject())
                  && !type.meta()
                  && study.types().isSettled(field)) {
                return Grammar.withArticle(Grammar.code(type.name()));
              }
              return Noun.isSpeakable(field) && !title.noun().text().endsWith(named.text())
                  ? named.indefinite()
                  : "the object in " + Grammar.code(field.name());
            });
  }
}
