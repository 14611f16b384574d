package crcbot.model;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.testing.Shop;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyReaderTest {
  static Stream<String> spellingsOfOneCard() {
    return Stream.of(
        Shop.REPLY,
        "```json\n" + Shop.REPLY + "```",
        "Sure! Using {braces} and {\"opening\": \"...\"}:\n\n" + Shop.REPLY + "\nAnything else? {",
        "<think>Maybe {\"opening\": \"I guess\"}</think>" + Shop.REPLY,
        "{\"card\": " + Shop.REPLY + "}",
        "[" + Shop.REPLY + "]",
        """
        {Opening: 'I collect what a customer
           is about to buy.', // a remark
         responsibilities: '- I add up prices, less my discount.',
         collaborators: {names: ['`Receipt`'], text: 'I create one at the end.'},
         'key-messages': [{name: '`Cart>>#checkOut`', text: 'Answer a `Receipt`; fail if I am empty.'},],
         example: null,
         variables: [{names: 'items', text: 'what was added, in order'}],
         implementation_points: [{text: 'My total is never cached.'}]}
        """);
  }

  @ParameterizedTest
  @MethodSource("spellingsOfOneCard")
  void readsEverySpelling(String reply) {
    assertThat(read(reply).map(CardRenderer::render)).hasValue(Shop.COMMENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "I can't help with that.", "{}", "[1]", "{\"opening\": \"I coll"})
  void findsNoCardWhereThereIsNone(String reply) {
    assertThat(read(reply)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          `#at:put:`                  | at:put:
          at: key put: value          | at:put:
          Cart>>total                 | total
          Cart class >> #for:         | Cart class>>#for:
          Cart class>>for: aCustomer  | Cart class>>#for:
          class>>#for:                | Cart class>>#for:
          `#+`                        | +
          + aCart                     | +
          `#>>`                       | >>
          `#,`                        | ,
          Till>>#open                 | Till>>#open
          """)
  void takesTheSelectorFromAnyWayOfNamingAMessage(String written, String name) {
    Card card =
        read("{opening: 'I.', keyMessages: [{name: '" + written + "', text: 'Do.'}]}")
            .orElseThrow();
    assertThat(card.keyMessages()).containsExactly(new Card.Entry(name, "Do."));
  }

  @Test
  void takesAnExampleOutOfItsFence() {
    String reply = "{opening: \"I'm a cart.\", example: '```smalltalk\\r\\n  Cart new\\r\\n```'}";

    assertThat(read(reply).map(CardRenderer::render))
        .hasValue("I am a cart.\n\nExample:\n```\nCart new\n```");
  }

  @Test
  void keepsTwoNotesApartFromTheCard() {
    Reply reply =
        ReplyReader.read("{opening: 'I sum.', notes: ['One\\nbug.', '', 'Two.', 'Three.']}", "Cart")
            .orElseThrow();

    assertThat(reply.notes()).containsExactly("One bug.", "Two.");
    assertThat(CardRenderer.render(reply.card())).isEqualTo("I sum.");
  }

  private static Optional<Card> read(String reply) {
    return ReplyReader.read(reply, "Cart").map(Reply::card);
  }
}
