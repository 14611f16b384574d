package crcbot.model;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.CardValidator;
import crcbot.codebase.Codebase;
import crcbot.settings.Settings;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import java.util.List;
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
        "I rely on `#printOn:`. Note: I am not thread-safe.",
        "I tag a gift `#wrapped`, and send `'any text'` by OpenTelemetry.",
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
          I tag it `#lost`.               | `#lost` does not exist in the codebase
          I replace CartOfOld.            | CartOfOld does not exist in the codebase
          I am a subclass of `Till`.      | Cart does not inherit from Till
          I thank @owner.                 | write plain text, without markup or mentions such as @o
          I show <img src=x>.             | write plain text, without markup or mentions such as <i
          I link [here](there).           | write plain text, without markup or mentions such as ](
          Adds up prices.                 | write them in the first person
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
  void aCollaboratorMayBeReachedThroughASubclassOrGetters() {
    assertThat(faultsOf("\"Receipt\"", "\"Ribbon\"")).isEmpty();
    assertThat(faultsOf("\"Receipt\"", "\"Country\"")).isEmpty();
  }

  @Test
  void onlyOpeningResponsibilitiesAndKeyMessagesAreRequired() {
    assertThat(explained("{opening: 'A cart.', responsibilities: []}"))
        .containsExactly(
            "opening: the opening sentence must start with \"I \"",
            "responsibilities: give at least one",
            "keyMessages: give at least one");
  }

  @Test
  void anEntryOfTheWrongShapeIsExplained() {
    assertThat(explained(Shop.REPLY.replaceFirst("\\{\"name\": .*?}", "\"Receipt: mine\"")))
        .containsExactly(
            "collaborators \"Receipt: mine\": an entry is an object with \"name\" and \"text\", both filled");
  }

  @Test
  void aCardOfMoreThanTwiceItsBudgetFails() {
    // The good reply has 43 words, and a small class a budget of 60.
    assertThat(faultsOf("prices", "so ".repeat(77) + "prices")).isEmpty();
    assertThat(faultsOf("prices", "so ".repeat(78) + "prices"))
        .containsExactly("it has 121 words, and more than 120 are refused; shorten it to about 60");
    assertThat(faultsOf("prices", "x".repeat(500)))
        .containsExactly("a line is longer than 500 characters");
  }

  private static List<String> faultsOf(String inGoodReply, String replacement) {
    return faults(Shop.REPLY.replace(inGoodReply, replacement)).stream()
        .map(CardValidator.Fault::message)
        .toList();
  }

  private static List<String> explained(String reply) {
    return faults(reply).stream().map(ReplyCheck::explain).toList();
  }

  private static List<CardValidator.Fault> faults(String reply) {
    Codebase codebase =
        Projects.codebase(
            Shop.CART
                .replace("See https", "Was CartOfOld. Traced by OpenTelemetry. See https")
                .replace("- discount", "- owner address taxRate"),
            Shop.CONTAINER,
            Shop.RECEIPT,
            Shop.WAREHOUSE,
            Shop.TILL.replace("Cart new", "Cart forCustomer: 'file:///carts'"),
            Projects.tonel(
                "GiftCart", "Cart", "", "wrap [ \"Not #lost\" ^ Ribbon new -> #wrapped ]"),
            Projects.tonel("Country", "Object", "", "taxRate [ ^ 0 ]"));
    Brief brief =
        new BriefBuilder(codebase, Settings.DEFAULTS)
            .of(codebase.find("Cart").orElseThrow(), "", null);
    return new ReplyCheck(brief).faults(ReplyReader.read(reply, "Cart").orElseThrow().card());
  }
}
