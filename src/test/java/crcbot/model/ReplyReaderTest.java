package crcbot.model;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.testing.Shop;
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
        {class_name: 'Cart', opening_line: 'I collect what a customer
           is about to buy.', // a remark
         Responsibility: '- I add up prices, less my discount.',
         collaborators: {'`Receipt`': 'I create one at the end.'},
         'key-messages': [{selector: '`#checkOut`', description: 'Answer a `Receipt`; fail if I am empty.'},],
         example: null,
         internal_representation: ['items: what was added, in order'],
         implementation_points: [{text: 'My total is never cached.'}]}
        """,
        """
        {"summary": "I collect what a customer is about to buy.",
         "responsibilities": ["I add up prices, less my discount."],
         "collaborators": ["Receipt - I create one at the end."],
         "publicAPI": ["`Cart>>#checkOut` — Answer a `Receipt`; fail if I am empty."],
         "instanceVariables": [{"name": "items", "type": "List", "role": "what was added, in order"}],
         "notes": "My total is never cached."}
        """,
        Shop.COMMENT,
        "\"\n" + Shop.COMMENT + "\n\"",
        "Here is the card:\n\n```\n" + Shop.COMMENT + "\n```\n\nI hope it helps.",
        "Certainly.\n\n" + Shop.COMMENT.replaceAll("(?m)^(\\w.*:)$", "**$1**\n") + "\n\nMore?",
        "{\"comment\": \"" + Shop.COMMENT.replace("\n", "\\n") + "\"}");
  }

  @ParameterizedTest
  @MethodSource("spellingsOfOneCard")
  void readsEverySpelling(String reply) {
    assertThat(new ReplyReader("Cart").read(reply).map(CardRenderer::render))
        .hasValue(Shop.COMMENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "I can't help with that.", "{}", "[1]", "{\"opening\": \"I coll"})
  void findsNoCardWhereThereIsNone(String reply) {
    assertThat(new ReplyReader("Cart").read(reply)).isEmpty();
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
          for: (class side)           | Cart class>>#for:
          `#+`                        | +
          + aCart                     | +
          `#>>`                       | >>
          `#,`                        | ,
          Till>>#open                 | Till>>#open
          """)
  void takesTheSelectorFromAnyWayOfNamingAMessage(String written, String name) {
    Card card =
        new ReplyReader("Cart")
            .read("{opening: 'I.', messages: [{name: '" + written + "', text: 'Do.'}]}")
            .orElseThrow();
    assertThat(card.keyMessages()).containsExactly(new Card.Entry(name, "Do."));
  }

  @Test
  void keepsGroupsExamplesAndVariablesCalledName() {
    String reply =
        """
        {"opening": "I'm a cart.",
         "keyMessages": ["`#add:`, `#remove:` - Change me."],
         "example": "```smalltalk\\n| cart |\\ncart := Cart new.\\n\\ncart total\\n```",
         "variables": {"name": "what people call me", "text": "my label"}}
        """;
    assertThat(new ReplyReader("Cart").read(reply).map(CardRenderer::render))
        .hasValue(
            """
            I am a cart.

            Public API and Key Messages:
            - `#add:`, `#remove:` - Change me.

            Example:
            ```
            | cart |
            cart := Cart new.

            cart total
            ```

            Internal Representation:
            - `name` - what people call me
            - `text` - my label""");
  }
}
