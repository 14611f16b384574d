package crcbot.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crcbot.triage.names.DeadName;
import java.util.List;

/** The dead names that {@code check} found, as text or JSON. */
public final class CheckReport {
  /** A dead name, with the class and the file whose comment has it. */
  public record Alarm(String className, String path, DeadName name) {}

  private CheckReport() {}

  /** One line for each name. {@code folder} stands before each path. */
  public static String text(List<Alarm> alarms, String folder) {
    StringBuilder text = new StringBuilder();
    for (Alarm alarm : alarms) {
      DeadName name = alarm.name();
      String place = folder + alarm.path() + ":" + name.line() + ":" + name.column();
      text.append(Plain.line(place + ": " + name.description())).append('\n');
    }
    return text.toString();
  }

  public static String json(List<Alarm> alarms) {
    ObjectNode root = Json.report();
    ArrayNode findings = root.putArray("findings");
    for (Alarm alarm : alarms) {
      findings
          .addObject()
          .put("class", alarm.className())
          .put("path", alarm.path())
          .put("line", alarm.name().line())
          .put("column", alarm.name().column())
          .put("name", alarm.name().name())
          .put("kind", alarm.name().kind().label())
          .put("replacement", alarm.name().replacement());
    }
    return Json.print(root);
  }
}
