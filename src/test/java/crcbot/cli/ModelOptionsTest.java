package crcbot.cli;

import static crcbot.model.provider.Endpoint.Protocol.OPENAI;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crcbot.codebase.Codebase;
import crcbot.settings.Settings;
import crcbot.testing.ModelServer;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import crcbot.writer.Author;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelOptionsTest {
  private static final ModelServer SERVER = new ModelServer();
  private static final String KEY = "sk-test-0123456789";

  @TempDir Path project;
  @TempDir Path home;

  @BeforeEach
  void saveProject() throws IOException {
    LocalRun.save(project, Shop.with(Shop.CART));
    SERVER.replies(OPENAI, Shop.REPLY, Shop.REPLY.replace("collect", "gather"));
  }

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void applyWritesWhatSuggestShowedWithoutAskingAgain() {
    LocalRun suggest = withModel("suggest", "--format=json");
    LocalRun apply = withModel("apply", "--yes");

    assertThat(suggest.out()).contains("\"writer\": \"model\"");
    assertThat(suggest.err())
        .isEqualTo("Model m: 1 request, 100 input tokens, 20 output tokens.\n");
    assertThat(apply.err()).endsWith("; 1 from the cache.\n");
    assertThat(SERVER.requests()).hasSize(1);
    assertThat(SERVER.requests().get(0).getHeader("Authorization")).isEqualTo("Bearer " + KEY);
    assertThat(project.resolve("src/Shop/Cart.class.st"))
        .hasContent(Projects.commented(Shop.COMMENT, Shop.CART));
    assertThat(home.resolve(".cache/crc-bot/cards-v1")).isNotEmptyDirectory();
  }

  @Test
  void aPersonsTextStaysOnTop() throws IOException {
    LocalRun.save(project, Projects.commented("Ask \"sales\" first.", Shop.CART));
    assertThat(withModel("suggest", "--class=Cart").out())
        .endsWith("\n\nAsk \"sales\" first.\n\n" + Shop.COMMENT + "\n");
  }

  @Test
  void onlyClassesThatWillBeOfferedAreSent() throws IOException {
    LocalRun.save(project, Shop.CART.replace("Cart", "Trolley"));
    withModel("suggest", "--limit=1");
    assertThat(SERVER.requests()).hasSize(1);
    assertThat(SERVER.lastTurn(0)).startsWith("Write the card for the class Cart.");
  }

  @Test
  void aWrongKeyIsSaidOnceHoweverManyClassesWait() throws IOException {
    for (int i = 0; i < 8; i++) {
      LocalRun.save(project, Shop.CART.replace("Cart", "Trolley" + i));
    }
    SERVER.script(OPENAI, ModelServer.error(OPENAI, 401, "invalid_api_key", "Wrong: " + KEY));
    LocalRun run = withModel("suggest", "--all");

    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("Writer: static.").doesNotContain("Writer: model.");
    assertThat(run.err()).containsOnlyOnce("the API key was refused").doesNotContain(KEY);
    assertThat(SERVER.requests()).hasSizeLessThanOrEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --model=m --model-url=URL                                  | --model-provider must be openai or anthropic
          --model-provider=oracle --model=m --model-url=URL          | --model-provider must be openai or anthropic
          --model-provider=openai --model-url=URL                    | --model must name the model to use
          --model-provider=openai --model=m --model-url=127.0.0.1    | must be a base URL such as
          --model-provider=openai --model=m --model-url=URL?key=abc  | without a password or a query
          --model-provider=openai --model=m --model-url=URL/messages | leave out what follows /v1
          --model-provider=openai --model=m --model-url=URL --model-timeout=0 | must be from 1 to 3600
          """)
  void wrongOptionsSendNothing(String options, String message) {
    Stream<String> given = Stream.of(options.replace("URL", SERVER.url()).split(" "));
    LocalRun run = LocalRun.of(Stream.concat(Stream.of("suggest", project), given).toArray());

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("abc");
    assertThat(SERVER.requests()).isEmpty();
  }

  @Test
  void theActionsInputsChooseTheSameWay() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(Map.of(), InputStream.nullInputStream(), err, err, Set.of());
    Codebase codebase = Projects.codebase(Shop.with(Shop.CART));
    Function<WriterOptions, Author> author =
        options ->
            options
                .writers(terminal)
                .create(codebase, Settings.DEFAULTS)
                .write(codebase.find("Cart").orElseThrow(), "")
                .author();

    assertThat(author.apply(inputs("", "", " ", KEY))).isEqualTo(Author.STATIC);
    assertThat(author.apply(inputs("OpenAI", "m", SERVER.url(), KEY + "\n")))
        .isEqualTo(Author.MODEL);
    assertThatThrownBy(() -> inputs("openai", "m", SERVER.url(), "a\nb").writers(terminal))
        .hasMessage("the model's key holds a blank or a character that no key has; copy it again");
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  private static WriterOptions inputs(String provider, String model, String url, String key) {
    Map<String, String> inputs =
        Map.of("model-provider", provider, "model", model, "model-url", url, "model-api-key", key);
    return WriterOptions.fromInputs(
        name -> Optional.ofNullable(name.equals("model-verify") ? "false" : inputs.get(name)));
  }

  private LocalRun withModel(String command, String option) {
    return LocalRun.with(
        Map.of("HOME", home.toString(), "XDG_CACHE_HOME", "relative", "CRC_BOT_MODEL_API_KEY", KEY),
        command,
        project,
        "--no-model-verify",
        option,
        "--model-provider=openai",
        "--model=m",
        "--model-url=" + SERVER.url());
  }
}
