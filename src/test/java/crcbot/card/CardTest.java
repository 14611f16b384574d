package crcbot.card;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CardTest {
  private static final Card CARD =
      new Card(
          "I collect goods.",
          List.of("I add up prices."),
          List.of(new Card.Entry("Till", "opens me.")),
          List.of(
              new Card.Entry(List.of("addItem:", "total"), "Fill and sum."),
              new Card.Entry("Cart class>>#forCustomer:", "")),
          "Cart new\n\ttotal",
          List.of(new Card.Entry("items", "a `Bag`")),
          List.of("Nothing is cached."));
  private static final String RENDERED =
      """
      I collect goods.

      Responsibility:
      - I add up prices.

      Collaborators:
      - `Till`: opens me.

      Public API and Key Messages:
      - `#addItem:`, `#total` - Fill and sum.
      - `Cart class>>#forCustomer:`

      Example:
      ```
      Cart new
      \ttotal
      ```

      Internal Representation:
      - `items` - a `Bag`

      Implementation Points:
      - Nothing is cached.""";

  @Test
  void rendersEverySectionInOrderAndReadsItBack() {
    assertThat(CardRenderer.render(CARD)).isEqualTo(RENDERED);
    assertThat(RenderedCard.items(RENDERED)).isEqualTo(CARD.items());
  }

  @Test
  void anEmptySectionHasNoHeading() {
    assertThat(CardRenderer.render(CARD.keeping(item -> item.text().startsWith("I "))))
        .isEqualTo("I collect goods.\n\nResponsibility:\n- I add up prices.");
  }

  @Test
  void aShortNoteKeepsItsPlaceAboveTheWholeCard() {
    assertThat(Merger.merge(" \n", CARD)).isEqualTo(RENDERED);
    assertThat(Merger.merge("Ask sales first.", CARD)).isEqualTo("Ask sales first.\n\n" + RENDERED);
  }

  @Test
  void whatAPersonSaidIsNotSaidAgain() {
    String written =
        """
        I am a basket. Prices are added up in me, and `items` has the goods.

        ## Collaborators
        The cashier.
        [[[ Cart new ]]]""";
    assertThat(Merger.merge(written, CARD))
        .isEqualTo(
            written
                + """


                Public API and Key Messages:
                - `#addItem:`, `#total` - Fill and sum.
                - `Cart class>>#forCustomer:`

                Implementation Points:
                - Nothing is cached.""");
    assertThat(Merger.merge("I keep adding prices.", CARD))
        .doesNotContain("Responsibility", "I collect");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "A cart.",
        "I hold goods.",
        "Responsibilities: few",
        "See total and Till.",
        "Example:\n```\n1\n```"
      })
  void mergingTwiceAddsNothing(String written) {
    String once = Merger.merge(written, CARD);
    assertThat(once).startsWith(written);
    assertThat(Merger.merge(once, CARD)).isEqualTo(once);
  }
}
