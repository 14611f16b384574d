package crcbot.cli;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.standin.Hub;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Runner;
import crcbot.github.standin.StandIn;
import crcbot.github.standin.Token;
import crcbot.github.standin.Trigger;
import crcbot.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs, outputs and exit codes of the commands that talk to GitHub. */
class ActionTest extends GitHubCase {
  private Runner runner;
  private String out;
  private String err;

  @BeforeEach
  void documentOneClass() {
    runner = new Runner(github, folder);
    git.commit("main", file("Known", commented("I am well known.", source("Known", 6))));
  }

  private int main(Map<String, String> variables, String... arguments) {
    ByteArrayOutputStream results = new ByteArrayOutputStream();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int code =
        Main.run(
            new Terminal(variables, InputStream.nullInputStream(), results, messages, Set.of()),
            arguments);
    out = results.toString(UTF_8);
    err = messages.toString(UTF_8);
    assertThat(out + err).doesNotContain("secret_");
    return code;
  }

  private int action(Trigger trigger, Map<String, String> inputs) throws IOException {
    return main(runner.variables(trigger, inputs), "action");
  }

  private int command(String secret, String line) throws IOException {
    Map<String, String> variables = runner.variables(Trigger.SCHEDULE, Map.of());
    variables.put("GITHUB_TOKEN", secret);
    return main(variables, line.split(" "));
  }

  @Test
  void aSweepSetsTheOutputsAndTheStepSummary() throws IOException {
    git.commit("main", classes("A", "B"));
    Map<String, String> inputs = Map.of("max-suggestions", "1", "path", "./src/", "examples", "");

    assertThat(action(Trigger.SCHEDULE, inputs)).isZero();
    assertThat(runner.outputs().lines())
        .containsExactly(
            "coverage=33.3",
            "suggestions=1",
            "pull-request-url=" + github.url() + "/acme/shop/pull/1");
    assertThat(runner.stepSummary()).contains("33.3% (1 of 3 classes)", "| `B` |");
  }

  @Test
  void aSweepCanBeSentToAnotherRepository() throws IOException {
    git.commit("main", classes("A"));
    Map<String, String> variables =
        runner.variables(
            Trigger.SCHEDULE, Map.of("repository", Hub.NAME, "token", Token.APP.secret()));
    variables.put("GITHUB_REPOSITORY", "acme/automation");

    assertThat(main(variables, "action")).isZero();
    assertThat(hub.pulls).extracting(pull -> pull.author).containsExactly(Token.APP.login);
  }

  @Test
  void failUnderFailsTheStepAfterTheReviewIsPosted() throws IOException {
    Pull pull = propose(classes("Cart"));

    assertThat(action(Trigger.push(pull), Map.of("fail-under", "50.1"))).isEqualTo(1);
    assertThat(out).contains("::error title=crc-bot::");
    assertThat(pull.threads).hasSize(1);
    assertThat(action(Trigger.push(pull), Map.of("fail-under", "50"))).isZero();
    Trigger command = Trigger.comment(pull, "maintainer", "/crc review");
    assertThat(action(command, Map.of("fail-under", "100"))).isZero();
  }

  @Test
  void aReadOnlyTokenPassesWithAtMostTenWarnings() throws IOException {
    Map<String, String> files = classes("B C D E F G H I J K L".split(" "));
    files.put("src/a,b: 100%/A.class.st", source("A", 30));
    Pull pull = hub.propose(files, true);
    Map<String, String> inputs = Map.of("token", Token.READ_ONLY.secret(), "max-suggestions", "20");

    assertThat(action(Trigger.push(pull), inputs)).isZero();
    assertThat(out.lines().filter(line -> line.startsWith("::warning "))).hasSize(10);
    assertThat(out)
        .contains("::warning file=src/a%2Cb%3A 100%25/A.class.st,line=1,title=crc-bot::A");
    assertThat(runner.stepSummary().split("<details>")).hasSize(13);
    assertThat(command(Token.READ_ONLY.secret(), "review --repo acme/shop --pr 1")).isEqualTo(3);
    assertThat(err).contains("`pull-requests: write`");
  }

  @Test
  void aDryRunPrintsRepositoryTextThatIssuesNoCommand() throws IOException {
    String header = "\t#comment : 'I sell.\\n::error::forged\\n##[error]forged',\n\t#category :";
    Pull pull = propose(file("Cart", source("Cart", 6).replace("\t#category :", header)));

    assertThat(action(Trigger.push(pull), Map.of("dry-run", "true"))).isZero();
    assertThat(out).contains("Would review #1", "forged").doesNotContain("\n::", "##[");
    assertThat(github.drain()).noneMatch(StandIn.Exchange::isWrite);
  }

  @Test
  void aForbiddenPullRequestFailsTheStep() throws IOException {
    git.commit("main", classes("A"));
    hub.actionsMayOpenPulls = false;

    assertThat(action(Trigger.SCHEDULE, Map.of())).isEqualTo(3);
    assertThat(out).contains("::error title=crc-bot::the comments are pushed");
  }

  @Test
  void wrongSettingsOnTheBaseBranchAreAUsageError() throws IOException {
    git.commit("main", Map.of(Settings.PATH, "dashbord: true\n"));

    assertThat(action(Trigger.SCHEDULE, Map.of())).isEqualTo(2);
    assertThat(out).contains("::error", "dashboard");
  }

  @Test
  void anotherEventDoesNothingAndSaysSo() throws IOException {
    assertThat(action(new Trigger("push", Map.of()), Map.of())).isZero();
    assertThat(out).contains("nothing to do on push");
    assertThat(github.drain()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "max-suggestions, 0, max-suggestions must be",
    "dry-run, yes, dry-run must be true or false",
    "fail-under, 101, fail-under must be",
    "path, ../other, path must be a folder within",
    "repository, acme/.., OWNER/NAME",
    "token, secret_ one, the token holds",
    "model, some-model, model-provider must be"
  })
  void aWrongInputIsNamedBeforeAnyRequest(String name, String value, String complaint)
      throws IOException {
    assertThat(action(Trigger.SCHEDULE, Map.of(name, value))).isEqualTo(2);
    assertThat(err).contains(complaint);
    assertThat(github.drain()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', sweep --repo acme/shop, 2, set GITHUB_TOKEN",
    "secret_WRONG, sweep --repo acme/shop, 3, the token is wrong or has expired",
    "secret_APP, sweep --repo acme/none, 3, there is no repository acme/none",
    "secret_APP, review --repo acme/shop --pr 9, 3, acme/shop has no pull request #9",
    "secret_APP, sweep --repo acme/shop --dry-run, 0, No class is left to offer"
  })
  void aCommandEndsInPlainWords(String secret, String line, int code, String words)
      throws IOException {
    assertThat(command(secret, line)).isEqualTo(code);
    assertThat(out + err).contains(words).hasLineCount(1);
  }
}
