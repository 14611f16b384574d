package crcbot.writer.sections;

import static crcbot.testing.Projects.tonel;
import static crcbot.writer.sections.Sections.collaborators;
import static crcbot.writer.sections.Sections.plain;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollaboratorsTest {
  private static final String CART =
      plain(
          "ShopCart",
          "items shop",
          "class for: anObject [ ^ self new shop: anObject ]",
          "shop: anObject [ shop := anObject ]",
          "items [ ^ items ]",
          "items: anObject [ items := anObject ]",
          "addCoupon: aCoupon [ items add: aCoupon ]",
          "discardCoupons [ items removeAll ]",
          "zap: x into: y [ y add: x ]",
          "execute [ items removeAll ]");

  /** The methods of a client are separated by " // ". */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      initialize [ cart := ShopCart new ] => creates me and holds me in `cart`
      cartClass [ ^ ShopCart ] // initialize [ cart := self cartClass new ] => creates me and holds me in `cart`
      cartClass [ ^ ShopCart ] // sell [ self log: self cartClass new ] => creates me in `#sell`
      cartClass [ ^ ShopCart ] => names me as its `#cartClass`
      initialize [ cart := self instantiate: ShopCart ] => embeds me as its `cart`
      initialize [ cart := self fresh ] // fresh [ ^ ShopCart new ] // cart: x [ cart := x ] // swap [ cart := 3 ] => uses me as its default `cart`
      initialize [ cart := 3 ] // useCart [ cart := ShopCart new ] => creates me as its `cart` in `#useCart`
      initialize [ cart := Set new ] // grow [ self put: ShopCart new ] // put: x [ cart add: x ] => creates me and keeps me in its `cart`
      carts [ ^ self buyers collect: [ :each | ShopCart for: each ] ] => creates one of me for each buyer, in `#carts`
      carts [ ^ self buyers collect: [ :each | each isNew ifTrue: [ ShopCart new ] ] ] => creates me in `#carts`
      asShopCart [ ^ ShopCart new ] => converts itself to me with `#asShopCart`
      asBasket [ ^ ShopCart for: self ] => wraps itself in me with `#asBasket`
      sell [ | t | t := ShopCart new. t execute ] => runs me in `#sell`
      sell [ | t | t := ShopCart new. t := self other. t execute ] => creates me in `#sell`
      kinds [ ^ { ShopCart. Set } ] => lists me in `#kinds`
      menu [ self register: ShopCart forSpec ] => offers me as a command
      sell [ self dispatchEvent: (ShopCart new items: 1; yourself) ] => announces me in `#sell`
      watch [ cart when: ShopCart send: #redraw to: self ] // redraw [ ] => reacts to me with `#redraw`
      sell: aShopCart [ aShopCart discardCoupons ] => asks me to discard the coupons
      sell: aShopCart [ aShopCart addCoupon: 1 ] => asks me to add a coupon
      sell: aShopCart [ aShopCart zap: 1 into: 2 ] => sends me `#zap:into:`
      """)
  void tellsWhatAClientDoes(String methods, String expected) {
    assertThat(collaborators(CART, plain("ShopTill", "cart", methods.split(" // "))))
        .startsWith("- `ShopTill`: " + expected)
        .matches("[^,;]*(, in [^,;]*|; I refer back.*)?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fill: aShopCart [ aShopCart items: 1; shop: 2 ]",
        "sell [ self deprecated: 'gone'. ^ ShopCart new ]",
        "exampleSale [ ^ ShopCart new ]",
        "_sell [ ^ ShopCart new ]",
        "takes: x [ ^ x isKindOf: ShopCart ]"
      })
  void leavesOutWhatIsNoCollaboration(String method) {
    assertThat(collaborators(CART, plain("ShopTill", "", method))).isEmpty();
  }

  @Test
  void aLoopUnderAConditionMayMissElements() {
    String loop = "self orders do: [ :each | self post: (ShopRow on: each) ]";
    String row = plain("ShopRow", "");
    assertThat(collaborators(plain("ShopDesk", "", "list [ " + loop + " ]"), row))
        .contains("for each order");
    assertThat(
            collaborators(
                plain("ShopDesk", "", "list [ self isOpen ifTrue: [ " + loop + " ] ]"), row))
        .doesNotContain("for each");
  }

  @Test
  void oneCallerDoesNotSettleWhichRelativeACollectionHolds() {
    String start = "initialize [ items := OrderedCollection new ]";
    String base = plain("ShopItem", "");
    String book = tonel("ShopBookItem", "ShopItem", "");
    assertThat(
            collaborators(
                plain("ShopCart", "items", start, "fill [ items add: ShopBookItem new ]"),
                base,
                book))
        .contains("`ShopBookItem`", "`items`");
    assertThat(
            collaborators(
                plain("ShopCart", "items", start, "put: anObject [ items add: anObject ]"),
                plain("ShopBuyer", "", "buy [ ShopCart new put: ShopBookItem new ]"),
                base,
                book))
        .contains("`ShopBuyer`")
        .doesNotContain("ShopBookItem");
  }

  @Test
  void aBeaconSignalIsEmittedRatherThanCreated() {
    assertThat(
            collaborators(
                plain("ShopTill", "", "close [ ShopClosedSignal new emit ]"),
                tonel("ShopClosedSignal", "BeaconSignal", "")))
        .isEqualTo("- `ShopClosedSignal`: I emit it in `#close`.");
  }

  @Test
  void whatAButtonRunsLaterIsNotPlacedInTheMethodThatSetsItUp() {
    String job = plain("ShopStocktake", "", "execute [ Depot count ]");
    assertThat(collaborators(plain("ShopDesk", "", "close [ ShopStocktake new execute ]"), job))
        .contains("in `#close`");
    assertThat(
            collaborators(
                plain("ShopDesk", "", "wire [ self button action: [ ShopStocktake new execute ] ]"),
                job))
        .contains("`ShopStocktake`")
        .doesNotContain("#wire");
  }

  @Test
  void aMockIsAClientOnlyOfOtherMocks() {
    assertThat(collaborators(CART, plain("ShopMockTill", "", "sell [ ^ ShopCart new ]"))).isEmpty();
    assertThat(
            collaborators(
                plain("ShopMockCart", ""),
                plain("ShopMockTill", "", "sell [ ^ ShopMockCart new ]")))
        .contains("`ShopMockTill`");
  }

  @Test
  void aVariableRefersBackOnlyIfTheCreatorPassedItself() {
    String copier =
        plain("ShopCopier", "target", "target: aShopTill [ target := aShopTill ]", "copy: x [ ]");
    assertThat(collaborators(copier, plain("ShopTill", "", "save [ ShopCopier new target: self ]")))
        .contains("I refer back to it in `target`");
    assertThat(
            collaborators(
                copier,
                plain("ShopTill", "", "save [ ShopCopier new target: ShopTill new; copy: self ]")))
        .contains("I hold one in `target`");
  }

  @Test
  void aSingletonIsNotCreatedEvenByNew() {
    String clock =
        plain("ShopClock", "", "class new [ ^ Only ifNil: [ Only := super new ] ]")
            .replace("#package", "#classVars : [ 'Only' ],\n\t#package");
    assertThat(
            collaborators(
                clock, plain("ShopTill", "clock", "initialize [ clock := ShopClock new ]")))
        .isEqualTo("- `ShopTill`: holds me in `clock`.");
  }

  @Test
  void aClassSideMessageThatSignalsIsASignal() {
    String error =
        tonel(
            "ShopEmpty",
            "Error",
            "",
            "class in: x [ ^ self new signal ]",
            "class of: x [ ^ self new ]");
    assertThat(collaborators(error, plain("ShopTill", "", "sell [ ShopEmpty in: self ]")))
        .contains("signals me in `#sell`");
    assertThat(collaborators(error, plain("ShopTill", "", "sell [ ShopEmpty of: self ]")))
        .doesNotContain("signals");
  }

  @Test
  void aConstantOfAPoolIsNoClass() {
    assertThat(collaborators(plain("ShopTill", "", "limit [ ^ MaxItems ]"))).isEmpty();
    assertThat(
            collaborators(
                plain(
                    "ShopTill",
                    "",
                    "printerClass [ ^ LaserPrinter ]",
                    "print [ self printerClass new ]")))
        .contains("`LaserPrinter`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      ^ self allSubclasses reject: #isAbstract => true
      ^ self allSubclasses detect: [ :each | each code = 1 ] => true
      ^ self allSubclasses detect: [ :each | each tag = 1 ] => false
      ^ self allSubclasses select: [ :each | each code > 5 ] => false
      self allSubclasses do: #reset => false
      """)
  void aSuperclassFindsTheSubclassesThatItCannotMiss(String body, boolean found) {
    String lines =
        collaborators(
            tonel("ShopSale", "ShopOffer", "", "class code [ ^ 1 ]"),
            plain("ShopOffer", "", "class lookUp [ " + body + " ]"),
            plain("ShopTill", "", "sell [ ShopOffer lookUp ]"));
    assertThat(lines)
        .isEqualTo(found ? "- `ShopOffer`: finds me among its subclasses in `#lookUp`." : "");
  }

  @Test
  void aPragmaLeadsToTheClassThatLooksForIt() {
    String finder = plain("ShopTill", "", "offers [ ^ Pragma allNamed: #offer ]");
    assertThat(collaborators(plain("ShopSale", "", "class spring [ <offer> ]"), finder))
        .isEqualTo("- `ShopTill`: collects my methods that are marked `<offer>`.");
    assertThat(collaborators(plain("ShopSale", "", "class spring [ <other> ]"), finder)).isEmpty();
  }

  @Test
  void aClientOfTheSuperclassAcceptsASubclassUnlessItIsASiblingsHelper() {
    String flat = tonel("ShopFlatTariff", "ShopTariff", "", "priceOf: x [ ^ 1 ]");
    String base = plain("ShopTariff", "", "priceOf: x [ ^ self subclassResponsibility ]");
    String till =
        plain(
            "ShopTill",
            "tariff",
            "tariff: aShopTariff [ tariff := aShopTariff ]",
            "sell: x [ ^ tariff priceOf: x ]");
    String shop = plain("Shop", "", "tariffs [ ^ ShopFlatTariff name ]");
    assertThat(collaborators(flat, base, till)).as("a class that nothing names").isEmpty();
    assertThat(collaborators(flat, base, till, shop))
        .isEqualTo("- `ShopTill`: accepts me as its `tariff` and queries me with `#priceOf:`.");
    assertThat(
            collaborators(
                flat,
                base,
                till,
                shop,
                tonel("ShopNightTariff", "ShopTariff", "", "till [ ^ ShopTill new tariff: self ]")))
        .isEmpty();
  }

  @Test
  void aWeakLineGivesWayToATellingOne() {
    String weak = "label [ ^ ShopTag new ]";
    String tag = plain("ShopTag", "");
    assertThat(collaborators(plain("ShopTill", "", weak), tag)).contains("`ShopTag`");
    assertThat(collaborators(plain("ShopTill", "", "sell [ self log: ShopTag new ]"), tag))
        .isEmpty();
    assertThat(
            collaborators(
                plain("ShopTill", "cart", weak, "initialize [ cart := ShopCart new ]"), tag, CART))
        .isEqualTo("- `ShopCart`: I create one as my `cart`.");
  }

  @Test
  void whatAnotherInstanceIsSentIsNotToldOfTheOneThatIsHeld() {
    String start = "initialize [ cart := ShopCart new ]";
    assertThat(
            collaborators(plain("ShopTill", "cart", start, "clear [ cart discardCoupons ]"), CART))
        .contains("discard");
    assertThat(
            collaborators(
                plain("ShopTill", "cart", start, "clear: aShopCart [ aShopCart discardCoupons ]"),
                CART))
        .isEqualTo("- `ShopCart`: I create one as my `cart`.");
  }

  @Test
  void aSubclassThatRefusesEverySearchIsNotFound() {
    String base =
        plain(
            "ShopTariff",
            "",
            "class for: x [ ^ self subclasses detect: [ :each | each fits: x ] ]");
    String till = plain("ShopTill", "", "sell: x [ ^ ShopTariff for: x ]");
    assertThat(
            collaborators(
                tonel("ShopFlatTariff", "ShopTariff", "", "class fits: x [ ^ x isFlat ]"),
                base,
                till))
        .contains("finds me");
    assertThat(
            collaborators(
                tonel("ShopFlatTariff", "ShopTariff", "", "class fits: x [ ^ false ]"), base, till))
        .isEmpty();
  }

  @Test
  void aCallOfAMethodThatTheClassLacksIsNoCollaboration() {
    String till = plain("ShopTill", "", "sell [ ShopTag resetCounter ]");
    assertThat(collaborators(plain("ShopTag", "", "class resetCounter [ Depot reset ]"), till))
        .contains("resetCounter");
    assertThat(collaborators(plain("ShopTag", ""), till)).isEmpty();
  }
}
