package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node.Send;
import java.util.regex.Pattern;

/** What a message does with the blocks that it is given. */
final class Blocks {
  private static final Pattern LENDING =
      Pattern.compile("(?!when|on|add|after|.*(Error|Fail|Absent))\\w+(Do|During):|during:");

  private Blocks() {}

  /** Whether they are evaluated before it answers, if at all, and not kept for later. */
  static boolean runsAtOnce(Send send) {
    return (Kernel.isEverydaySelector(send.selector())
            && !send.selector().matches("fork|add.*|at:put:"))
        || lends(send);
  }

  /** Such as {@code widgetDo:}, which hands its block something to work on. */
  static boolean lends(Send send) {
    return LENDING.matcher(send.selector()).matches();
  }
}
