package crcbot.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crcbot.model.Brief;
import java.util.List;

/** What a model would be sent: the instructions once, and then each class's request. */
public final class BriefReport {
  private BriefReport() {}

  public static String text(String instructions, List<Brief> briefs) {
    StringBuilder text = new StringBuilder("# Instructions\n\n" + instructions + "\n");
    for (Brief brief : briefs) {
      String title = Plain.line(brief.subject().name() + " (" + brief.subject().path() + ")");
      text.append("\n# ").append(title).append("\n\n").append(brief.request()).append('\n');
    }
    return Plain.text(text.toString());
  }

  public static String json(String instructions, List<Brief> briefs) {
    ObjectNode root = Json.report().put("instructions", instructions);
    ArrayNode entries = root.putArray("briefs");
    for (Brief brief : briefs) {
      entries
          .addObject()
          .put("class", brief.subject().name())
          .put("path", brief.subject().path())
          .put("wordBudget", brief.wordBudget())
          .put("wordLimit", brief.wordLimit())
          .put("request", brief.request());
    }
    return Json.print(root);
  }
}
