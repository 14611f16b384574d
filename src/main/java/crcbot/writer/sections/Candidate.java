package crcbot.writer.sections;

import crcbot.codebase.ClassInfo;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Audience;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import crcbot.writer.narration.Summary;
import java.util.List;
import java.util.regex.Pattern;

/** A message with the best that can be said of it, and how much an entry on it is worth. */
record Candidate(Message message, Summary summary) {
  /** A method with fewer sends is too slight for its senders to be of interest. */
  private static final int MIN_SENDS = 4;

  private static final Pattern ONLY_CODE =
      Pattern.compile("Answer (whether )?`[^`'#][^`]* [^`]*`\\.");

  static Candidate of(Message message, Study study) {
    Summary summary = message.summary();
    if (summary.source() == Summary.Source.NONE) {
      summary = Summaries.secondBest(message.method(), study);
    }
    return new Candidate(
        message, summary.source() == Summary.Source.NONE ? byPlace(message, study) : summary);
  }

  /** Who implements a method or who sends it, where what it does cannot be told. */
  private static Summary byPlace(Message message, Study study) {
    Method method = message.method();
    List<String> senders =
        message.audience().senders().stream().map(Method::className).distinct().toList();
    if (Study.isAbstract(method)) {
      boolean trait = study.codebase().owner(method).filter(ClassInfo::isTrait).isPresent();
      return new Summary(
          trait ? "Required of the classes that use me." : "Left to my subclasses.",
          Summary.Source.PLACE);
    } else if (senders.isEmpty()
        || method.sends().size() < MIN_SENDS
        || study.fields().isAccessor(method)) {
      return Summary.NONE;
    }
    Method first = message.audience().senders().get(0);
    return new Summary(
        message.audience().kind() == Audience.Kind.SUPERCLASS
            ? "My step in "
                + Grammar.code(
                    first.className()
                        + (first.classSide() ? " class" : "")
                        + ">>#"
                        + first.selector())
                + "."
            : "Sent by " + Grammar.some(Grammar.codes(senders), 2, "others") + ".",
        Summary.Source.PLACE);
  }

  boolean is(Summary.Source source) {
    return summary.source() == source;
  }

  /** Whether its entry tells little of what it does, or only repeats its code. */
  boolean isSketchy() {
    return isOnlyCode() || is(Summary.Source.MEANS) || is(Summary.Source.PLACE);
  }

  private boolean isOnlyCode() {
    return ONLY_CODE.matcher(summary.text()).matches();
  }

  int worth() {
    return message.weight()
        - (isOnlyCode() ? 2 : 0)
        + switch (summary.source()) {
          case AUTHOR -> Study.isAbstract(message.method()) ? 6 : 4;
          case WHOLE_BODY -> message.method().sends().size() > 1 ? 2 : 0;
          case ADDITION, VERBATIM, PART_OF_BODY -> 1;
          case CONSTANT, NONE -> 0;
          case FORWARDING -> message.isCommand() ? 1 : -1;
          case MEANS, OBVIOUS -> message.isCommand() ? -1 : -3;
          case PLACE -> -3;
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
