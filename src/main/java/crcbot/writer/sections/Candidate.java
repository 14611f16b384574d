package crcbot.writer.sections;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import java.util.List;
import crcbot.writer.evidence.Message;
import crcbot.tonel.Method;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import crcbot.writer.narration.Summary;
/** A message with the best that can be said of it, and how much an entry on it is worth. */
record Candidate(Message message, Summary summary) {
  static Candidate of(Message message, Study study) {
    Summary summary = message.summary();
    if (summary.source() == Summary.Source.NONE) {
      summary = Summaries.secondBest(message.method(), study);
    }
    return new Candidate(message, summary.source() == Summary.Source.NONE ? bySender(message, study) : summary);
  }

  /** Who sends a method is worth knowing if it does real work, or is left to others. */
  private static Summary bySender(Message message, Study study) {
    Method method = message.method();
    List<Method> senders = message.audience().senders();
    List<String> classes = senders.stream().map(Method::className).distinct().toList();
    String by =
        senders.size() == 1
            ? Grammar.code(classes.get(0) + (senders.get(0).classSide() ? " class" : "") + ">>#" + senders.get(0).selector())
            : Grammar.some(Grammar.codes(classes), 2, "others");
    if (Study.isAbstract(method)) {
      boolean trait = study.codebase().owner(method).filter(ClassInfo::isTrait).isPresent();
      return new Summary(trait ? "Required of the classes that use me." : "Left to my subclasses.", Summary.Source.SENDER);
    }
    return senders.isEmpty() || method.sends().size() < 4 || study.fields().isAccessor(method)
        ? Summary.NONE
        : new Summary("Sent by " + by + ".", Summary.Source.SENDER);
  }

  boolean isDescribed() {
    return summary.source() != Summary.Source.NONE;
  }

  /** Whether its entry shows only a part of what it does, or none. */
  boolean isSketchy() {
    return summary.source() == Summary.Source.PART_OF_BODY || summary.source() == Summary.Source.SENDER;
  }

  int worth() {
    return message.weight()
        + switch (summary.source()) {
          case AUTHOR -> Study.isAbstract(message.method()) ? 6 : 4;
          case WHOLE_BODY -> message.method().sends().size() > 1 ? 2 : 0;
          case ADDITION, VERBATIM, CONVENTION -> 1;
          case PART_OF_BODY, CONSTANT, NONE -> 0;
          case FORWARDING -> message.isCommand() ? 1 : -1;
          case SENDER -> -2;
        };
  }

  /** Its name in a card, which for the class side includes the class. */
  String name() {
    return message.method().classSide()
        ? message.method().className() + " class>>#" + message.selector()
        : message.selector();
  }
}
