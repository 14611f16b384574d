package crcbot.card;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import crcbot.triage.Section;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardValidatorTest {
  private static final Codebase CODEBASE =
      Projects.codebase(
          Shop.CART,
          Shop.CONTAINER,
          Shop.RECEIPT,
          Shop.TILL,
          Projects.tonel("Printer", "Object", "", "rule [ ^ '--o' , 'FEED' ]"));
  private final CardValidator validator =
      new CardValidator(CODEBASE, CODEBASE.find("Cart").orElseThrow());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          `Receipt`, `EmptyCart`, `Boolean`      | `Bank`               | `Bank` does not exist in the codebase
          `#total`, `addItem:`, `#price`         | `#refund`            | `#refund` does not exist in the codebase
          `items`, `owner`, `anItem`, `nil`      | `memo`               | `memo` does not exist in the codebase
          `Till` holds me in `openCart`          | `openCart`           | `openCart` does not exist in the codebase
          `Cart>>#clear`, `Receipt class>>#for:` | `Receipt>>#for:`     | `Receipt>>#for:` does not exist in the codebase
          `items size > 1`, `Cart new total`     | `items frob`         | `items frob` sends #frob, which does not exist in the codebase
          `Printer` draws `--o`; `FEED`          | `--o`                | `--o` does not parse: expected an expression but found '--'
          one_underscore                         | a_b_c                | a pair of _ outside backticks is markup in Pharo
          $5                                     | $5 or $6             | a pair of $ outside backticks is markup in Pharo
          `#\\\\`                                | a\\b                 | Pharo swallows a backslash outside backticks
          `total`                                | `total               | backticks must come in pairs around a name
          café                                   | a\u202Eb             | the text must be one line, without control characters
          """)
  void runningText(String good, String bad, String fault) {
    assertThat(validator.check(new Card.Item(Section.RESPONSIBILITY, List.of(), good))).isEmpty();
    assertThat(validator.check(new Card.Item(Section.RESPONSIBILITY, List.of(), bad)))
        .containsExactly(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "COLLABORATORS, EmptyCart, Bank, there is no class Bank",
    "COLLABORATORS, Till, items, there is no class items",
    "KEY_MESSAGES, clear, open, Cart does not understand #open",
    "KEY_MESSAGES, Cart class>>#forCustomer:, Cart class>>#total, Cart does not understand #total",
    "REPRESENTATION, owner, amount, Cart has no variable amount"
  })
  void namesOfEntries(Section section, String good, String bad, String fault) {
    assertThat(validator.check(new Card.Item(section, List.of(good), ""))).isEmpty();
    assertThat(validator.check(new Card.Item(section, List.of(good, bad), "")))
        .containsExactly(fault);
  }

  @Test
  void anExampleParsesAndDefinesWhatItUses() {
    assertThat(example("| cart |\ncart := Cart new.\ncart addItem: 'tea'; total")).isEmpty();
    assertThat(example("cart total"))
        .containsExactly("the example uses cart, which is not defined");
    assertThat(example("self total"))
        .containsExactly("the example uses self, which is not defined");
    assertThat(example("Cart new refund"))
        .containsExactly("the example sends #refund, which does not exist in the codebase");
    assertThat(example("(Cart new"))
        .singleElement()
        .asString()
        .startsWith("the example does not parse");
    assertThat(example("'```'")).containsExactly("the example holds a code fence");
    assertThat(example("'\u001B[2J'")).containsExactly("the example holds a control character");
  }

  @Test
  void aCardOpensInTheFirstPersonAndEndsWithin200Lines() {
    assertThat(validator.check(card("I hold goods.", 197))).isEmpty();
    assertThat(validator.check(card("A cart.", 198)))
        .map(CardValidator.Fault::message)
        .containsExactly(
            "the opening sentence must start with \"I \"", "the card is longer than 200 lines");
  }

  private List<String> example(String code) {
    return validator.check(new Card.Item(Section.EXAMPLE, List.of(), code));
  }

  private static Card card(String opening, int sentences) {
    return new Card(
        opening,
        Collections.nCopies(sentences, "I do."),
        List.of(),
        List.of(),
        "",
        List.of(),
        List.of());
  }
}
