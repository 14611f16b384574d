package crcbot.writer.sections;

import static crcbot.testing.Projects.tonel;
import static crcbot.writer.sections.Sections.card;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.Card;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each opening beside a class that looks alike, and must not get it. */
class OpeningsTest {
  @Test
  void aCommandSaysWhatItsDescriptionDoesUnlessItDoesNothing() {
    String name = "class defaultName [ ^ 'Refund' ]";
    String help = "class defaultDescription [ ^ 'Pay back the selected order. Needs a receipt.' ]";
    assertThat(
            opening(
                tonel(
                    "ShopRefundCommand",
                    "CmCommand",
                    "",
                    name,
                    help.replace("Pay back", "Cancel"),
                    "execute [ self context refund ]")))
        .isEqualTo("I let the user cancel the selected order, as the command 'Refund'.");
    assertThat(opening(tonel("ShopRefundCommand", "CmCommand", "", name, help, "execute [ ]")))
        .isEqualTo("I am the command 'Refund', which does nothing yet.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Go `there`",
        "Open [x](http://a.b)",
        "Mail @all now",
        "Use <b>this</b>",
        "Add *all* items"
      })
  void aLabelThatCouldBeMarkupIsNotQuoted(String label) {
    String text = " [ ^ '" + label + "' ]";
    assertThat(
            opening(
                tonel(
                    "ShopCommand",
                    "CmCommand",
                    "",
                    "class defaultName" + text,
                    "class defaultDescription" + text)))
        .doesNotContain(label.substring(label.indexOf(' ')));
  }

  @Test
  void anInheritedDescriptionIsFilledWithTheClassesConstants() {
    String base =
        tonel(
            "ShopSwap",
            "Object",
            "",
            "description [ ^ 'Replace ', self from printString, ' with ', self to printString ]");
    assertThat(
            opening(
                tonel("ShopMinMaxSwap", "ShopSwap", "", "from [ ^ #min: ]", "to [ ^ #max: ]"),
                base))
        .isEqualTo("I replace `#min:` with `#max:`.");
    assertThat(
            opening(
                tonel("ShopMinMaxSwap", "ShopSwap", "", "from [ ^ #min: ]", "to [ ^ self pick ]"),
                base))
        .doesNotContain("I replace");
  }

  @Test
  void anEventSaysWhatHappened() {
    Card card =
        card(tonel("ShopOrderShipped", "Announcement", "carrier", "carrier: x [ carrier := x ]"));
    assertThat(card.opening()).isEqualTo("I announce that an order was shipped.");
    assertThat(card.responsibilities()).containsExactly("I carry the carrier to my subscribers.");
  }

  @Test
  void anErrorNamesItsFaultAndWhoSignalsIt() {
    assertThat(
            opening(
                tonel("ShopInvalidCouponError", "Error", ""),
                tonel("ShopTill", "Object", "", "redeem: c [ ShopInvalidCouponError signal ]")))
        .isEqualTo("I report an invalid coupon, and am signalled by `ShopTill>>#redeem:`.");
  }

  @Test
  void aMethodObjectIsNamedForTheMethodThatOnlySetsItGoing() {
    String count = tonel("ShopStocktake", "Object", "", "run [ self a. self b ]");
    assertThat(
            opening(count, tonel("ShopStore", "Object", "", "takeStock [ ShopStocktake new run ]")))
        .isEqualTo("I do the work of `ShopStore>>#takeStock`.");
    assertThat(
            opening(
                count,
                tonel(
                    "ShopStore",
                    "Object",
                    "",
                    "takeStock [ ShopAudit new run. ShopStocktake new run ]"),
                tonel("ShopAudit", "Object", "", "run [ ]")))
        .doesNotContain("do the work");
  }

  @Test
  void aStrategyServesTheOneClassThatHoldsItsFamily() {
    assertThat(
            opening(
                tonel("ShopFileLogger", "ShopLogger", "", "log: x [ self write: x ]"),
                tonel("ShopLogger", "Object", ""),
                tonel("ShopNullLogger", "ShopLogger", ""),
                tonel(
                    "ShopImport",
                    "Object",
                    "logger",
                    "initialize [ logger := ShopNullLogger new ]")))
        .isEqualTo("I log the progress of a `ShopImport` to a file.");
  }

  @Test
  void aMemberIsPlacedInTheCollectionOfItsFamilyButNotInAHelpers() {
    String step = tonel("ShopStep", "Object", "");
    String wrap = tonel("ShopRibbon", "ShopStep", "", "a [ ^ 1 ]");
    String holder = "add: aShopStep [ steps add: aShopStep ]";
    String start = "initialize [ steps := OrderedCollection new ]";
    assertThat(opening(wrap, step, tonel("ShopRoutine", "Object", "steps", start, holder)))
        .isEqualTo("I represent the 'ribbon' step in a `ShopRoutine`.");
    assertThat(opening(wrap, step, tonel("ShopSorter", "Object", "steps", start, holder)))
        .doesNotContain("ShopSorter");
  }

  @Test
  void aSubclassIsForTheThingThatItsNameAndItsVariableShare() {

    assertThat(
            opening(
                tonel(
                    "ShopBrandFilter",
                    "ShopFilter",
                    "brand",
                    "brand: x [ brand := x ]",
                    "matches: anArticle [ | found | found := anArticle brands includes: brand. self note: found. ^ found ]"),
                tonel(
                    "ShopFilter",
                    "Object",
                    "",
                    "matches: anArticle [ self subclassResponsibility ]")))
        .isEqualTo("I am a `ShopFilter` that matches an article by brand.");
    assertThat(
            opening(
                tonel("ShopBrandPage", "ShopPage", "brand", "brand: x [ brand := x ]"),
                tonel("ShopPage", "Object", "")))
        .isEqualTo("I am the `ShopPage` for a brand.");
  }

  @Test
  void aPresenterSaysWhatItListsAndOffers() {
    Card card =
        card(
            tonel(
                "ShopStockPresenter",
                "SpPresenter",
                "articleList reorder",
                "initializePresenters [ articleList := self newList. reorder := self newButton label: 'Reorder'; yourself ]"));
    assertThat(card.opening()).isEqualTo("I am the stock view, which lists articles.");
    assertThat(card.responsibilities()).containsExactly("I offer the button 'Reorder'.");
  }

  @Test
  void aChooserLetsTheUserChoose() {
    assertThat(opening(tonel("ShopColorChooserPresenter", "SpPresenter", "")))
        .isEqualTo("I let the user choose colors.");
  }

  @Test
  void aSuperclassSaysWhatItsSubclassesDoAndMustImplement() {
    Card card =
        card(
            tonel(
                "ShopInvoiceWriter",
                "Object",
                "",
                "writeInvoice: anInvoice [ self header. self body: anInvoice ]",
                "header [ self subclassResponsibility ]"),
            tonel("ShopPlainWriter", "ShopInvoiceWriter", ""),
            tonel("ShopFancyWriter", "ShopInvoiceWriter", ""));
    assertThat(card.opening())
        .isEqualTo("I am the abstract superclass of classes that write invoices.");
    assertThat(card.responsibilities())
        .containsExactly(
            "I expect my subclasses to implement `#header`, which I send from `#writeInvoice:`.");
  }

  @Test
  void aBuilderDoesNotBuildTheClassThatCreatesIt() {
    String builder = tonel("ShopWindowBuilder", "Object", "", "fill [ self a ]");
    assertThat(
            opening(
                builder, tonel("ShopWindow", "Object", "", "paint [ ^ ShopWindowBuilder new ]")))
        .doesNotContain("build a `ShopWindow`");
    assertThat(
            opening(
                builder.replace("self a", "ShopWindow new show"),
                tonel("ShopWindow", "Object", "", "show [ ]")))
        .isEqualTo("I build a `ShopWindow`.");
  }

  @Test
  void oneMethodsCommentSpeaksOnlyForAClassThatIsADoer() {
    String[] methods = {
      "removeParcel [ \"Remove the parcel with the highest priority\" self a. self b ]",
      "a [ self c: 1 ]",
      "b [ self c: 2 ]"
    };
    assertThat(opening(tonel("ShopDispatchHelper", "Object", "", methods)))
        .isEqualTo("I remove the parcel with the highest priority.");
    assertThat(opening(tonel("ShopParcelQueue", "Object", "", methods))).doesNotContain("highest");
  }

  @Test
  void aPrefixThatManyClassesShareIsNoWordOfTheName() {
    List<String> files = new ArrayList<>(List.of(tonel("ZapOrderShipped", "Announcement", "")));
    IntStream.range(0, 6).forEach(i -> files.add(tonel("ZapThing" + i, "Object", "")));
    assertThat(opening(files.toArray(String[]::new)))
        .isEqualTo("I announce that an order was shipped.");
  }

  @Test
  void aGeneralClassDoesNotBelongToTheOneClientThatItHappensToHave() {
    String grid = tonel("ShopGrid", "Object", "", "fill [ self a b ]");
    String use = "initialize [ cells := ShopGrid new ]";
    assertThat(opening(grid, tonel("ShopGridPrinter", "Object", "cells", use)))
        .doesNotContain("ShopGridPrinter");
    assertThat(opening(grid, tonel("ShopWeeklySalesChart", "Object", "cells", use)))
        .doesNotContain("ShopWeeklySalesChart");
    assertThat(
            opening(
                grid,
                tonel("ShopWeeklySalesChart", "Object", "grid", use.replace("cells", "grid"))))
        .isEqualTo("I am the grid of a `ShopWeeklySalesChart`.");
  }

  @Test
  void aNounThatStartsANameIsNotReadAsAnOrder() {
    assertThat(opening(tonel("ShopRemoveItemTask", "Object", "")))
        .isEqualTo("I am the task that removes an item.");
    assertThat(opening(tonel("ShopItemRemovalTask", "Object", "")))
        .isEqualTo("I am the task that removes an item.");
    assertThat(opening(tonel("ShopListItemTask", "Object", ""))).doesNotContain("lists");
  }

  @Test
  void onlyAHandlerThatUsesZincAnswersHttp() {
    String handler =
        tonel(
            "ShopDelegate",
            "Object",
            "",
            "handleRequest: aRequest [ ^ ZnResponse ok: aRequest entity ]");
    assertThat(opening(handler)).contains("HTTP");
    assertThat(opening(handler.replace("ZnResponse", "ShopReply"))).doesNotContain("HTTP");
  }

  @Test
  void aCombinationNeedsMembersOfItsOwnKind() {
    assertThat(
            opening(
                tonel("ShopCombinedDiscount", "Object", "discounts", "total [ ^ discounts sum ]")))
        .isEqualTo("I combine several discounts into one.");
    assertThat(opening(tonel("ShopCombinedDiscount", "Object", "rates", "total [ ^ rates sum ]")))
        .doesNotContain("several");
  }

  @Test
  void whatItWorksOutFromAnArgumentIsNotWhatItIsGiven() {
    String printer =
        tonel(
            "ShopReceiptPrinter",
            "Object",
            "roll",
            "class on: anOrder [ ^ self new setUpFor: anOrder ]",
            "printReceipt [ ^ roll print: self ]",
            "setUpFor: anOrder [ roll := anOrder ]");
    assertThat(opening(printer)).contains("given a roll");
    assertThat(opening(printer.replace("roll := anOrder", "roll := anOrder till")))
        .doesNotContain("given");
  }

  private static String opening(String... files) {
    return card(files).opening();
  }
}
