package crcbot.writer.narration;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import crcbot.tonel.Method;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      ship [ self attachLabel: 1 + count. self attachInvoice: 2 * count ] => Attach the label and invoice.
      ship [ self validateAddress; attachLabel; attachInvoice ] => Validate the address, and attach the label and invoice.
      ship [ self flag: #slow. Transcript show: 'go'. self validateAddress. self attachLabel ] => Validate the address and attach the label.
      ship [ [ self validateAddress. self attachLabel ] ensure: [ count := 0 ] ] => Validate the address and attach the label.
      ship [ items isEmpty ifTrue: [ ^ self ]. self validateAddress. self attachLabel ] => Validate the address and attach the label. If I have no items, do nothing.
      ship [ | code | code := stream zone code. self validateZone: code. self attachLabel ] => Validate the zone and attach the label.
      ship [ super ship. self validateAddress. self attachLabel ] => Extend the inherited method to validate the address and attach the label.
      ship [ self checkStock. self attachLabel ] => Check the stock and attach the label. May signal `ShopEmpty`.
      stream: aStream [ stream := aStream. self updatePresenter ] => Set my stream and update my widgets.
      file [ | receipt | receipt := stream a b c. self attachLabel. items add: receipt ] => Attach the label and add the receipt to my items.
      grow [ count := count * 2. self attachLabel ] => Update my count and attach the label.
      sell: anItem [ self tillsDo: [ :each | each registerItem: anItem ] ] => Ask each of my tills to register the item.
      reopen: aDoor [ items do: [ :each | aDoor insertItem: each ] ] => Ask the door to insert each of my items.
      validate: aPrice [ aPrice isEmpty ifTrue: [ ShopEmpty signal ] ] => Signal `ShopEmpty` if the price is empty.
      loadOrder: anOrder [ anOrder a do: [ :x | x b. self checkStock ] ] => Load the order. May signal `ShopEmpty`.
      addOrder: anOrder [ anOrder a b. self announce: ShopRow new ] => Add the order. May announce a `ShopRow`.
      buildRow [ | row | row := ShopRow new. self weigh: row by: 2. ^ row ] => Build the row, and answer a new `ShopRow`.
      weigh: anItem [ self weigh: anItem by: 1 ] => Same as `#weigh:by:`, with `1` as the last argument.
      heft: anItem scale: aScale [ self weigh: anItem by: aScale ] => Same as `#weigh:by:`.
      orders: shopId [ | path | path := '/shops/' , shopId asString , '/orders'. ^ self get: path ] => Send a GET request to '/shops/{shopId}/orders'.
      """)
  void tellsTheMainLines(String method, String outline) {
    assertThat(outlineOf(method)).isEqualTo(outline);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A step that cannot be told may be the main one.
        "ship [ self validateAddress. stream a b: 1. self attachLabel ]",
        "ship [ | row | row := self createRow. self attachLabel. ^ row ]",
        "ship [ | sum | sum := items inject: 0 into: [ :a :b | a + b ]. self validateSum: sum. self attachLabel ]",
        "ship [ self validateAddress. self attachLabelWhile: [ stream flush ] ]",
        // These say no more than their selectors.
        "ship [ self attachLabel: count * 2 ]",
        "pause [ stream := nil. count := 0 ]",
        "first [ stream selectIndex: 1 ]",
        "ship [ self attachLabel. self validateRecievedOrder ]",
        // These are questions, whatever their selectors start with.
        "stopCondition [ self validateAddress. ^ self buildCondition ]",
        "hide [ | node | node := self linkNodeFor: count. self hideNode: node ]",
        // The caller never sees these exceptions.
        "loadOrder: anOrder [ [ anOrder a. self checkStock ] on: Error do: [ :e | e b ] ]",
        "loadOrder: anOrder [ anOrder whenPaidDo: [ self checkStock ] ]",
        // These are no shorthands that a client could use, and no single request.
        "heft: aScale item: anItem [ self weigh: anItem by: aScale ]",
        "heft: anItem [ self basicWeigh: anItem ]",
        "heft [ self weigh: count + 1 by: 2 ]",
        "orders [ self post: '/log'. ^ self get: '/orders' ]"
      })
  void isSilentRatherThanPartial(String method) {
    assertThat(outlineOf(method)).isEmpty();
  }

  @Test
  void aVariableOfASuperclassFromElsewhereIsStillMine() {
    Codebase codebase = project("execute [ context removeSelectedOrder ]");
    assertThat(Summaries.of(first(codebase), new Study(codebase)).text())
        .isEqualTo("Ask my context to remove the selected order.");
  }

  @Test
  void aProcedureAdmitsToTheStepsThatItLeavesOut() {
    assertThat(procedureOf("ship [ self validateAddress. self attachLabel ]"))
        .contains("validate the address and attach the label");
    assertThat(procedureOf("ship [ self validateAddress. stream a b. self attachLabel ]"))
        .contains("validate the address and attach the label, among other steps");
    assertThat(
            procedureOf(
                "ship [ self validateAddress. stream a. stream b. stream c. self attachLabel ]"))
        .isEmpty();
  }

  @Test
  void aProcedureFollowsAJobThatIsHandedOn() {
    assertThat(procedureOf("pack [ self logStart. self packAll ]"))
        .contains("select the box and attach the label");
  }

  private static Optional<String> procedureOf(String method) {
    Codebase codebase = project(method);
    return Procedure.of(first(codebase), new Study(codebase));
  }

  private static String outlineOf(String method) {
    Codebase codebase = project(method);
    return Summaries.outline(first(codebase), new Study(codebase)).text();
  }

  private static Method first(Codebase codebase) {
    return codebase.find("ShopCart").orElseThrow().ownMethods().get(0);
  }

  private static Codebase project(String method) {
    return Projects.codebase(
        tonel(
            "ShopCart",
            "ForeignBase",
            "items count stream",
            method,
            "checkStock [ items do: [ :i | i a ifTrue: [ ShopEmpty signal ] ] ]",
            "weigh: anItem by: aScale [ anItem a. aScale b ]",
            "basicWeigh: anItem [ anItem a. anItem b ]",
            "packAll [ self selectBox. self attachLabel ]"),
        tonel("ShopEmpty", "Error", ""),
        tonel("ShopRow", "Object", ""));
  }
}
