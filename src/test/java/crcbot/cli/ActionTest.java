package crcbot.cli;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static crcbot.github.Sources.source;
import static crcbot.model.provider.Endpoint.Protocol.OPENAI;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import crcbot.github.GitHubCase;
import crcbot.github.standin.Hub;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Runner;
import crcbot.github.standin.StandIn;
import crcbot.github.standin.Token;
import crcbot.github.standin.Trigger;
import crcbot.settings.Settings;
import crcbot.testing.ModelServer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs, outputs and exit codes of the commands that talk to GitHub. */
class ActionTest extends GitHubCase {
  private static final String CARD =
      """
      {"opening": "I add up a bill.", "responsibilities": ["I know the total so far."],
       "keyMessages": [{"names": ["step1A"], "text": "Answer the total plus one."}],
       "notes": ["The total is never set."]}
      """;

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
  void failOnNewFailsOnlyForWhatThePullRequestAdds() throws IOException {
    String oldDebt = commented("I once had Till>>#gone in me.", source("Till", 6));
    git.commit("main", file("Till", oldDebt));
    Pull pull = touching("Cart");
    pull.push(grown("Till"));
    Map<String, String> gated = Map.of("fail-on-new", "true");
    assertThat(action(Trigger.push(pull), gated)).isZero();

    pull.push(classes("Shelf"));
    pull.push(file("Known", commented("I am well known for Known>>#lost.", source("Known", 6))));

    assertThat(action(Trigger.push(pull), Map.of())).isZero();
    assertThat(action(Trigger.push(pull), gated)).isEqualTo(1);
    assertThat(out.lines().filter(line -> line.startsWith("::error")))
        .containsExactly(
            "::error file=src/Shop/Known.class.st,line=2,title=crc-bot::"
                + "the comment names #lost, which Known does not understand",
            "::error file=src/Shop/Shelf.class.st,line=1,title=crc-bot::"
                + "the new class Shelf needs a comment");
    assertThat(runner.stepSummary()).contains("Fails `fail-on-new`", "the new class Shelf");
  }

  @Test
  void failOnNewIsAlsoASettingWhichSparesSweepsAndCommands() throws IOException {
    git.commit("main", Map.of(Settings.PATH, "fail-on-new: true\n"));
    Pull pull = hub.propose(classes("Cart"), true);

    assertThat(action(Trigger.push(pull), Map.of("token", Token.READ_ONLY.secret()))).isEqualTo(1);
    assertThat(command(Token.APP.secret(), "review --repo acme/shop --pr 1")).isEqualTo(1);
    assertThat(err).contains("the new class Cart needs a comment");
    assertThat(action(Trigger.push(pull), Map.of("fail-on-new", "false"))).isZero();
    assertThat(action(Trigger.comment(pull, "maintainer", "/crc review"), Map.of())).isZero();
    git.commit("main", classes("Till"));
    assertThat(action(Trigger.SCHEDULE, Map.of())).isZero();
  }

  @Test
  void theBaseInputReachesTheSweep() throws IOException {
    git.branch("develop", "main");
    git.commit("develop", classes("A"));

    assertThat(action(Trigger.SCHEDULE, Map.of("base", "refs/heads/develop"))).isZero();
    assertThat(hub.pulls).extracting(pull -> pull.base).containsExactly("develop");
  }

  @Test
  void aSweepMarksItsDraftsAndAModelReplacesThemOnceItAnswers() throws IOException {
    git.commit("main", classes("A"));
    action(Trigger.SCHEDULE, Map.of());
    Pull pull = hub.pulls.get(0);
    String head = pull.head();
    assertThat(pull.body).contains("static analysis (draft)", "**Draft:**", "`model-provider`");

    try (ModelServer model = new ModelServer()) {
      model.script(OPENAI, ModelServer.error(OPENAI, 401, "invalid_api_key", "No"));
      assertThat(action(Trigger.SCHEDULE, asking(model, "model-verify", "false"))).isZero();
      assertThat(pull.head()).isEqualTo(head);

      model.replies(OPENAI, CARD);
      assertThat(action(Trigger.SCHEDULE, asking(model, "model-verify", "false"))).isZero();
      assertThat(pull.text(path("A"))).contains("I add up a bill.").doesNotContain("never set");
      assertThat(pull.body).contains("Unverified notes", "never set").doesNotContain("Draft");

      git.commit("main", classes("B"));
      model.replies(OPENAI, CARD.replace("step1A", "step1B").replace("never set", "unset"));
      action(Trigger.SCHEDULE, asking(model, "model-verify", "false"));
      assertThat(model.requests()).hasSize(1);
      assertThat(pull.body).contains("never set", "unset");
    }
  }

  @Test
  void aModelThatTimesOutIsAnAnnotationAndALineOfTheSummary() throws IOException {
    git.commit("main", classes("A"));

    try (ModelServer model = new ModelServer()) {
      model.script(OPENAI, ModelServer.reply(OPENAI, CARD).withFixedDelay(60_000));
      assertThat(action(Trigger.SCHEDULE, asking(model, "model-timeout", "1"))).isZero();
    }

    assertThat(out).containsPattern("::warning title=crc-bot::.*timed out");
    assertThat(runner.stepSummary()).containsPattern("\\*\\*Warning:\\*\\* .*timed out");
    assertThat(hub.pulls.get(0).body).contains("The language model failed for `A`");
  }

  private static Map<String, String> asking(ModelServer model, String input, String value) {
    return Map.of("model-provider", "openai", "model", "m", "model-url", model.url(), input, value);
  }

  @Test
  void everyInputAndOutputIsInTheReference() throws IOException {
    JsonNode action = new YAMLMapper().readTree(new File("action.yml"));
    List<String> rows = new ArrayList<>();
    action.get("inputs").fieldNames().forEachRemaining(name -> rows.add("\n| `" + name + "` |"));
    action.get("outputs").fieldNames().forEachRemaining(name -> rows.add("\n| `" + name + "` |"));

    assertThat(Path.of("docs/action.md")).content(UTF_8).contains(rows);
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
    "fail-on-new, 1, fail-on-new must be true or false",
    "base, a..b, base must be the name of a branch",
    "model-verify, no, model-verify must be true or false",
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
