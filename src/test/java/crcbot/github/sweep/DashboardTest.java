package crcbot.github.sweep;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.path;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.standin.Hub;
import crcbot.github.standin.StandIn;
import crcbot.github.standin.Trigger;
import crcbot.settings.Settings;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DashboardTest extends GitHubCase {
  @BeforeEach
  void turnItOn() {
    Map<String, String> files = classes("Cart", "Till");
    files.put(Settings.PATH, "dashboard: true\n");
    files.put(path("Broken"), "\"later\"\n");
    git.commit("main", files);
  }

  @Test
  void oneIssueIsEditedInPlaceEvenWithoutItsLabel() throws IOException {
    Hub.Issue forged = hub.issue("contributor", "<!-- crc-bot:v1 dashboard -->");
    loseReplyTo("POST .*/issues");
    run(Trigger.SCHEDULE);
    Hub.Issue dashboard = hub.issues.get(1);
    assertThat(dashboard.body).contains("| `Cart` |", "| `Shop` | 0 | 2 | 0% |", path("Broken"));
    assertRerunIsSilent(Trigger.SCHEDULE);

    dashboard.labels.clear();
    hub.pulls.get(0).merge();
    run(Trigger.SCHEDULE);
    assertThat(hub.issues).containsExactly(forged, dashboard);
    assertThat(dashboard.body).contains("| `Shop` | 2 | 2 | 100% |");
  }

  @Test
  void aClosedDashboardStaysClosed() throws IOException {
    run(Trigger.SCHEDULE);
    hub.issues.get(0).open = false;
    hub.pulls.get(0).merge();

    assertRerunIsSilent(Trigger.SCHEDULE);
  }

  @Test
  void theSweepGoesOnWhereIssuesAreOff() throws IOException {
    hub.hasIssues = false;

    assertThat(run(Trigger.SCHEDULE).suggestions()).isEqualTo(2);
    assertThat(log).anyMatch(line -> line.contains("issues turned off"));
  }

  @Test
  void aMissingPermissionIsNamed() throws IOException {
    github.once("POST .*/issues", answer -> StandIn.error(403, "Resource not accessible"));

    assertThat(run(Trigger.SCHEDULE).failure()).isNull();
    assertThat(log).anyMatch(line -> line.contains("`issues: write`"));
  }
}
