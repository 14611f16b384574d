package crcbot.model;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.Card;
import crcbot.card.CardValidator;
import crcbot.codebase.Codebase;
import crcbot.model.provider.Endpoint;
import crcbot.model.provider.ModelClient;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyCheckTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "I hand `Receipt`s to the Till, which keeps me in openCart.",
        "I answer #total and Cart>>checkOut, and take items with addItem: in any order.",
        "I signal an EmptyCart, and make Receipts.",
        "I answer a `Boolean` or a Dictionary, as JSON over HTTP, with UTF-8 URLs and IDs.",
        "I run in Pharo and GemStone, on macOS, like a Visitor.",
        "I follow the Value Added Tax rules, e.g. a Swiss rate of 8.1%; total < 5 is free.",
        "I override `#printOn:`. Note: I am not thread-safe.",
        "I am described at https://shop.example/carts."
      })
  void goodProsePasses(String sentence) {
    assertThat(faultsOf("I add up prices, less my discount.", sentence)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          I ask a `TaxTable`.             | `TaxTable` does not exist in the codebase
          I ask a TaxTable.               | TaxTable does not exist in the codebase
          I ask the HTTPGateway.          | HTTPGateway does not exist in the codebase
          I ask a Cashier for help.       | Cashier does not exist in the codebase
          I keep my grandTotal.           | grandTotal does not exist in the codebase
          I answer #refund.               | `#refund` does not exist in the codebase
          I answer pay:with: too.         | `pay:with:` does not exist in the codebase
          I call Receipt>>checkOut.       | `Receipt>>checkOut` does not exist in the codebase
          I am at https://evil.example/x. | the class's source does not hold the link https://evil.example/x
          I am at https://shop.ex too.    | the class's source does not hold the link https://shop.ex
          I am at evil.example now.       | the class's source does not hold the link evil.example
          I thank @owner.                 | write plain text, without markup or mentions such as @o
          I show <img src=x>.             | write plain text, without markup or mentions such as <i
          I link [here](there).           | write plain text, without markup or mentions such as ](
          Adds up prices.                 | write the responsibilities in the first person
          This class serves my owner.     | write in the first person: "I", not "This class"
          """)
  void badProseFails(String sentence, String fault) {
    assertThat(faultsOf("I add up prices, less my discount.", sentence)).containsExactly(fault);
  }

  @Test
  void aCollaboratorMustHaveToDoWithTheClass() {
    assertThat(faultsOf("\"Receipt\"", "\"Till\"")).isEmpty();
    assertThat(faultsOf("\"Receipt\"", "\"Warehouse\""))
        .containsExactly("nothing shows that Warehouse is a collaborator");
    assertThat(faultsOf("\"Receipt\"", "\"Bank\"")).containsExactly("there is no class Bank");
  }

  @Test
  void onlyAnExampleMayTakeALinkFromAnotherClass() {
    String none = "\"example\": \"\"";
    assertThat(faultsOf(none, "example: \"Cart forCustomer: 'file:///carts'\"")).isEmpty();
    assertThat(faultsOf(none, "example: \"Cart forCustomer: 'file:///etc'\"")).hasSize(1);
    assertThat(faultsOf("never cached", "at file:///carts")).hasSize(1);
  }

  @Test
  void requiredSectionsMustBeThere() {
    assertThat(faultsOf(Shop.REPLY, "{\"opening\": \"A cart.\", \"responsibilities\": []}"))
        .containsExactly(
            "the opening sentence must start with \"I \"",
            "the responsibilities are missing",
            "the key messages are missing",
            "collaborators such as Receipt are missing");
  }

  @Test
  void aRunawayCardFails() {
    String many =
        IntStream.range(0, 200).mapToObj(i -> "I do " + i).collect(Collectors.joining("\", \""));
    assertThat(faultsOf("I add up prices", many))
        .containsExactly("the card is longer than 200 lines");
    assertThat(faultsOf("prices", "very ".repeat(100)))
        .containsExactly("a line is longer than 500 characters");
  }

  private static List<String> faultsOf(String inGoodReply, String replacement) {
    Codebase codebase = Projects.codebase(Shop.with(Shop.CART));
    Endpoint endpoint =
        new Endpoint(Endpoint.Protocol.OPENAI, "m", "http://127.0.0.1/v1", "", Duration.ZERO);
    Card card =
        new ReplyReader("Cart").read(Shop.REPLY.replace(inGoodReply, replacement)).orElseThrow();
    return new ReplyCheck(
            codebase,
            codebase.find("Cart").orElseThrow(),
            "",
            new ReplyReader("Cart").read(Shop.REPLY).orElseThrow(),
            Shop.CART + Shop.TILL + "'file:///carts'",
            new ModelClient(endpoint, warning -> {}, pause -> {}))
        .faults(card).stream().map(CardValidator.Fault::message).toList();
  }
}
