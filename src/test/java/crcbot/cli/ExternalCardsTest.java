package crcbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The route of a user's own agent: {@code brief}, and then {@code --from}. */
class ExternalCardsTest {
  private static final String CART = "{\"class\": \"Cart\"," + Shop.REPLY.strip().substring(1);
  private static final String TILL =
      """
      {"class": "Till", "opening": "I serve one customer at a time.",
       "responsibilities": ["I start each sale."],
       "keyMessages": [{"names": ["open"], "text": "Begin with a new `Cart`."}]}""";

  @TempDir Path project;
  @TempDir Path scratch;

  @BeforeEach
  void saveProject() throws IOException {
    LocalRun.save(project, Shop.with(Shop.CART));
  }

  @Test
  void briefPrintsTheInstructionsOnceAndEachRequest() throws IOException {
    LocalRun text = LocalRun.of("brief", project, "--class", "Cart", "--class", "Till");
    JsonNode json =
        new ObjectMapper().readTree(LocalRun.of("brief", project, "--format", "json").out());

    assertThat(text.code()).isZero();
    assertThat(text.out())
        .containsOnlyOnce(json.get("instructions").asText())
        .contains(json.at("/briefs/0/request").asText(), "# Till (src/Shop/Till.class.st)");
    assertThat(text.err()).contains("--from FILE");
    assertThat(json.findValuesAsText("class")).containsExactly("Cart");
    assertThat(json.at("/briefs/0/wordBudget").asInt()).isEqualTo(60);
  }

  @Test
  void suggestShowsACardAsExternal() throws IOException {
    LocalRun run =
        LocalRun.run(
            Map.of(),
            "[" + CART + "]",
            Set.of(),
            "suggest",
            project,
            "--from",
            "-",
            "--format=json");

    JsonNode suggestion = new ObjectMapper().readTree(run.out()).at("/suggestions/0");
    assertThat(run.code()).isZero();
    assertThat(suggestion.get("comment").asText()).isEqualTo(Shop.COMMENT);
    assertThat(suggestion.get("writer").asText()).isEqualTo("external");
    assertThat(project.resolve("src/Shop/Cart.class.st")).hasContent(Shop.CART);
  }

  @Test
  void aRefusedCardIsExplainedAndTheOthersAreWritten() throws IOException {
    Path cards =
        cards(TILL.replace("\"open\"", "\"close\""), CART, CART, "{\"class\": \"Carts\"}", "7");

    LocalRun run = LocalRun.of("apply", project, "--yes", "--from", cards);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err().replace(cards.toString(), "FILE"))
        .isEqualTo(
            """
            refused: FILE:1: Till: keyMessages "close": Till does not understand #close
            refused: FILE:11: Cart: an earlier card is for the same class; keep one
            refused: FILE:18: Carts: there is no class Carts; did you mean Cart?
            refused: FILE:19: a card is a JSON object, with its class's name as "class"
            Refused 4 cards. Mend what is named above, and run again.
            """);
    assertThat(project.resolve("src/Shop/Cart.class.st"))
        .hasContent(Projects.commented(Shop.COMMENT, Shop.CART));
    assertThat(project.resolve("src/Shop/Till.class.st")).hasContent(Shop.TILL);
  }

  @Test
  void applyingTheSameCardsAgainChangesNothing() throws IOException {
    Path cards = cards(CART, TILL);
    LocalRun.of("apply", project, "--yes", "--from", cards);

    LocalRun again = LocalRun.of("apply", project, "--yes", "--from", cards);

    assertThat(again.code()).isZero();
    assertThat(again.out()).isEqualTo("No file changed.\n");
  }

  @Test
  void classAndLimitNarrowTheCards() throws IOException {
    Path cards = cards(CART, TILL);

    assertThat(LocalRun.of("suggest", project, "--from", cards, "--class", "Till").out())
        .contains("I serve one")
        .doesNotContain("I collect");
    assertThat(LocalRun.of("suggest", project, "--from", cards, "--limit", "1").out())
        .contains("I collect")
        .doesNotContain("I serve one");
  }

  @Test
  void whatIsLeftOutIsSaid() throws IOException {
    Path cards = cards(CART.replace("\"example\": \"\"", "example: 'Cart new', gotchas: []"));

    LocalRun run = LocalRun.of("suggest", project, "--from", cards);

    assertThat(run.err()).contains("\"gotchas\" is not a field", "add --examples to keep it");
    assertThat(run.out()).doesNotContain("Example:");
    assertThat(LocalRun.of("suggest", project, "--from", cards, "--examples").out())
        .contains("Example:");
  }

  @Test
  void aClassWithTwoDefinitionsNeedsAPath() throws IOException {
    LocalRun.save(project, Shop.TILL.replace("'Shop'", "'Other'"));
    String placed = TILL.replace("{\"class\"", "{\"path\": \"src/Shop/Till.class.st\", \"class\"");

    assertThat(LocalRun.of("suggest", project, "--from", cards(TILL)).err())
        .contains("add \"path\", one of src/");
    assertThat(LocalRun.of("suggest", project, "--from", cards(placed)).out())
        .contains("src/Shop/Till.class.st");
  }

  @Test
  void aFileSavedOnWindowsIsRead() throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE")) {
      Path cards = scratch.resolve("windows.json");
      Files.write(cards, ("\uFEFF[" + CART + "]").replace("\n", "\r\n").getBytes(encoding));

      assertThat(LocalRun.of("suggest", project, "--from", cards).out()).contains(Shop.COMMENT);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                  | :1: expected a JSON array of cards
          [{},~{"class" 1}]   | :2: not JSON: Unexpected character
          [{},~~              | :3: not JSON: Unexpected end-of-input
          {}~{}               | :2: all cards must be in one JSON array
          """)
  void aFileThatIsNoArrayIsWrongUsage(String text, String error) throws IOException {
    Path cards = Files.writeString(scratch.resolve("bad.json"), text.replace('~', '\n'));

    LocalRun run = LocalRun.of("suggest", project, "--from", cards);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: " + cards + error);
  }

  @Test
  void aModelCannotBeNamedToo() throws IOException {
    LocalRun run = LocalRun.of("suggest", project, "--from", cards(CART), "--model", "m");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("give --from or a model, not both");
  }

  private Path cards(String... cards) throws IOException {
    return Files.writeString(scratch.resolve("cards.json"), "[" + String.join(",\n", cards) + "]");
  }
}
