package crcbot.writer.sections;

import static crcbot.writer.sections.Sections.plain;
import static crcbot.writer.sections.Sections.representation;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.CardRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepresentationTest {
  @Test
  void aDummyIsNotTakenForWhatAVariableHolds() {
    String cart = plain("ShopCart", "till", "till: aTill [ till := aTill ]", "pay [ till ringUp ]");
    assertThat(cardText(cart, plain("ShopTill", "", "ringUp [ Bell ring ]"))).contains("ShopTill");
    assertThat(cardText(cart, plain("ShopDummyTill", "", "ringUp [ Bell ring ]")))
        .doesNotContain("ShopDummyTill");
  }

  private static String cardText(String... files) {
    return CardRenderer.render(Sections.card(files));
  }

  /** Methods are separated by " // ". */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      initialize [ thing := 15 ] // thing: n [ thing := n ] => `15` by default
      thing [ ^ thing ifNil: [ thing := 15 ] ] // thing: n [ thing := n ] => `15` by default
      thing [ ^ thing ifNil: [ thing := 15 ] ] // thing: n [ thing := n ] // initializeOn: x [ thing := 2 ] => nothing
      initialize [ thing := 1 ] // bump [ thing := thing + 1 ] => nothing
      initialize [ thing := true ] // fillFrom: x [ thing := x thing ] => nothing
      initialize [ thing := false ] // close [ thing := true ] => false until `#close` sets it
      initialize [ thing := false ] // close [ thing := true ] // sync [ thing := self isShut ] => nothing
      initialize [ thing := false. self close ] // close [ thing := true ] => nothing
      initialize [ thing := #open ] // close [ thing := #shut ] => `#open` or `#shut`
      initialize [ thing := OrderedCollection new ] => an `OrderedCollection`
      initialize [ thing := Dictionary new ] // put: x [ thing at: x name put: x ] => a `Dictionary` keyed by name
      initialize [ thing := self newList ] => nothing
      thing: aBlock [ thing := aBlock ] => nothing
      thing: aBlock [ thing := aBlock ] // sell: anOrder [ thing value: anOrder ] => a block that `#sell:` evaluates with the order
      thing: aBlock [ thing := aBlock ] // wire [ self onClick: [ thing value ] ] => nothing
      thing [ ^ thing ifNil: [ thing := self countAll ] ] // reset [ thing := nil ] => cached from `#countAll` until `#reset` clears it
      thing [ ^ thing ifNil: [ thing := self defaultThing ] ] => nothing
      thing [ "Answer the price before any discount" ^ thing ] => the price before any discount
      thing [ "Answer the current thing" ^ thing ] => nothing
      """)
  void tellsWhatAVariableStoresOrNothing(String methods, String expected) {
    assertThat(representation(plain("ShopTill", "thing", methods.split(" // "))))
        .isEqualTo(expected.equals("nothing") ? "" : "- `thing` - " + expected);
  }

  @Test
  void aFameRelationNamesItsOpposite() {
    String shelf =
        plain("ShopShelf", "SLOT", "books [ ^ books ]")
            .replace("SLOT", "#books => FMMany type: #ShopBook opposite: #shelf");
    assertThat(representation(shelf, plain("ShopBook", "shelf")))
        .isEqualTo("- `books` - any number of `ShopBook`, the opposite of their `shelf`");
  }

  @Test
  void aWrapperIsNotTakenForWhatItWraps() {
    assertThat(
            representation(
                plain(
                    "ShopOrderPromise",
                    "remotePromise",
                    "waitForOrder [ ^ remotePromise waitForOrder ]",
                    "cancelOrder [ ^ remotePromise cancelOrder ]")))
        .isEmpty();
  }
}
