package crcbot.model;

import static crcbot.model.provider.Endpoint.Protocol.OPENAI;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.CardRenderer;
import crcbot.testing.ModelServer;
import crcbot.testing.Shop;
import crcbot.writer.Author;
import crcbot.writer.WrittenCard;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecondPassTest {
  private static final ModelServer SERVER = new ModelServer();
  private static final String SUPPORTED = "quotes: ['items  add:\\nanItem'], supported: true";
  private static final String STRUCK = "supported: false, objection: 'Nothing is bought.'";
  private static final String ALL_SUPPORTED = verdicts(6, Map.of());

  @TempDir Path home;

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void aTrueCardCostsTwoSeparateRequests() {
    SERVER.replies(OPENAI, Shop.REPLY, ALL_SUPPORTED);

    assertThat(comment(run(true).write())).isEqualTo(Shop.COMMENT);
    assertThat(SERVER.requests()).hasSize(2);
    assertThat(SERVER.body(1).findValuesAsText("role")).containsExactly("system", "user");
    assertThat(SERVER.lastTurn(1))
        .contains(
            "Cart >> total [",
            "1. Opening: I collect what",
            "4. Public API and Key Messages: `#checkOut` - Answer a `Receipt`")
        .doesNotContain("some facts");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        STRUCK,
        "quotes: ['items add: anItem'], supported: false",
        "quotes: [], supported: true",
        "quotes: ['items'], supported: true",
        "quotes: ['items add: anItem', 'cache := nil'], supported: true",
        "quotes: ['I am the root of what holds goods.'], supported: true",
        "quotes: ['My total is never cached.'], supported: true",
        "quotes: ['items add: anItem']"
      })
  void aSentenceWithoutRealCodeBehindItIsDropped(String verdict) {
    SERVER.replies(OPENAI, Shop.REPLY, verdicts(6, Map.of(6, verdict)));

    assertThat(comment(run(true).write()))
        .isEqualTo(Shop.COMMENT.substring(0, Shop.COMMENT.indexOf("\n\nImplementation")));
    assertThat(SERVER.requests()).hasSize(2);
  }

  @Test
  void aQuoteMaySkipCodeButAVerdictMayNotBeMissing() {
    String skipping = "quotes: ['items ifEmpty: [...] ^ Receipt for: self'], supported: true";
    SERVER.replies(OPENAI, Shop.REPLY, verdicts(5, Map.of(5, skipping)));

    assertThat(comment(run(true).write())).endsWith("what was added, in order");
  }

  @Test
  void aStruckOpeningGoesBackAndOnlyTheNewSentenceIsChecked() {
    String mended = Shop.REPLY.replace("is about to buy", "picks");
    SERVER.replies(OPENAI, Shop.REPLY, verdicts(6, Map.of(1, STRUCK)), mended, ALL_SUPPORTED);

    assertThat(run(true).write().card().opening()).isEqualTo("I collect what a customer picks.");
    assertThat(SERVER.lastTurn(2))
        .contains("- opening: a check against the source struck it: Nothing is bought.");
    assertThat(SERVER.lastTurn(3)).contains("1. Opening:").doesNotContain("2. Responsibility:");
  }

  @Test
  void aStruckSentenceCannotComeBackByBeingRepeated() {
    SERVER.replies(OPENAI, Shop.REPLY, verdicts(6, Map.of(4, STRUCK)), Shop.REPLY);

    WrittenCard written = run(true).write();

    assertThat(written.author()).isEqualTo(Author.STATIC);
    assertThat(written.fallback().orElseThrow()).contains("checkOut", "Nothing is bought.");
    assertThat(SERVER.requests()).hasSize(4);
  }

  @Test
  void aCardSalvagedFromFailedCorrectionsIsCheckedToo() {
    String faulty = Shop.REPLY.replace("never cached", "kept in `memo`");
    SERVER.replies(OPENAI, faulty, faulty, faulty, verdicts(5, Map.of(5, STRUCK)));

    assertThat(comment(run(true).write())).endsWith("fail if I am empty.");
  }

  @Test
  void withoutVerdictsTheCardIsNeitherUsedNorRemembered() {
    SERVER.replies(OPENAI, Shop.REPLY, "All fine!");
    assertThat(run(true).write().fallback())
        .hasValue("the model gave no verdicts on the card's sentences");

    SERVER.replies(OPENAI, Shop.REPLY, ALL_SUPPORTED);
    assertThat(comment(run(true).write())).isEqualTo(Shop.COMMENT);
  }

  @Test
  void aCardCachedWithThePassOffIsCheckedOnceItIsOn() {
    SERVER.replies(OPENAI, Shop.REPLY, verdicts(6, Map.of(6, STRUCK)));

    assertThat(comment(run(false).write())).isEqualTo(Shop.COMMENT);
    assertThat(comment(run(true).write())).doesNotContain("never cached");
    assertThat(comment(run(true).write())).doesNotContain("never cached");
    assertThat(SERVER.requests()).hasSize(2);
  }

  @Test
  void notesStayOutOfTheCommentAndSurviveTheCache() {
    String noted = Shop.REPLY.replace("\"example\"", "notes: ['#total can be negative.'], example");
    SERVER.replies(OPENAI, noted, ALL_SUPPORTED);
    run(true).write();

    WrittenCard cached = run(true).write();

    assertThat(cached.notes()).containsExactly("#total can be negative.");
    assertThat(comment(cached)).isEqualTo(Shop.COMMENT);
  }

  private ModelRun run(boolean verify) {
    return new ModelRun(ModelRun.endpoint(OPENAI, SERVER), new CardCache(home, false), verify);
  }

  private static String comment(WrittenCard written) {
    return CardRenderer.render(written.card());
  }

  /** A reply that supports the first {@code count} sentences, except those in {@code others}. */
  private static String verdicts(int count, Map<Integer, String> others) {
    StringJoiner reply = new StringJoiner(",", "{verdicts: [", "]}");
    for (int number = 1; number <= count; number++) {
      reply.add("{number: " + number + ", " + others.getOrDefault(number, SUPPORTED) + "}");
    }
    return reply.toString();
  }
}
