package crcbot.writer.sections;

import crcbot.tonel.Method;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import crcbot.writer.narration.Summary;

/** A message with the best that can be said of it, and how much an entry on it is worth. */
record Candidate(Message message, Summary summary) {
  static Candidate of(Message message, Study study) {
    Method method = message.method();
    Summary best = Summaries.of(method, study).or(() -> Summaries.secondBest(method, study));
    return new Candidate(
        message, message.isWanted() ? best.or(() -> Summaries.outline(method, study)) : best);
  }

  boolean is(Summary.Source source) {
    return summary.source() == source;
  }

  int worth() {
    return message.weight()
        + switch (summary.source()) {
          case AUTHOR -> Bodies.isAbstract(message.method()) ? 6 : 4;
          case WHOLE_BODY -> message.method().sends().size() > 1 ? 2 : 0;
          case ADDITION, PART_OF_BODY -> 1;
          case OUTLINE, CONSTANT, NONE -> 0;
          case FORWARDING -> message.isCommand() ? 1 : -1;
          case OBVIOUS -> message.isCommand() ? -1 : -3;
        };
  }

  /** Its name in a card, which for the class side includes the class. */
  String name() {
    return nameOf(message.method());
  }

  static String nameOf(Method method) {
    return method.classSide()
        ? method.className() + " class>>#" + method.selector()
        : method.selector();
  }
}
