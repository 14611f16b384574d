package crcbot.codebase.types;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelyTypesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      a [ thing := ShopBook new ] => ShopBook
      a [ thing := nil. thing := ShopBook new title; yourself ] => ShopBook
      thing [ ^ thing ifNil: [ thing := ShopBook blank ] ] => ShopBook
      a: aShopTill [ thing := aShopTill ] => ShopTill
      a: aString [ thing := aString ] => String
      a [ thing := ShopBook new. thing := ShopPen new ] => ShopItem
      a [ | till | till := ShopTill new. thing := till lastItem ] => ShopPen
      a [ thing ringUp. thing printReceipt. thing lastItem ] => ShopTill
      a [ thing := Set new. thing add: ShopPen new ] => Set of ShopPen
      a: x [ thing := Set new. thing add: ShopPen new; add: x ] => Set
      a [ thing := ShopBook new. thing := 3 ] => unknown
      a [ thing := ShopBook new. thing ringUp ] => unknown
      a [ thing ringUp ] => unknown
      a: aModel [ thing := aModel ] => unknown
      a [ | thing | thing := ShopBook new ] => unknown
      a [ thing := thing next ] => unknown
      thing [ <return: #ShopPen> ^ thing ] => ShopPen
      thing [ <return: #ShopQuill> ^ thing ] => unknown
      thing [ <return: #Array of: #ShopPen> ^ thing ] => Array of ShopPen
      thing [ <FMProperty: #thing type: #ShopPen> <multivalued> ^ thing ] => Collection of ShopPen
      a: x [ thing := x collect: [ :each | ShopPen new ] ] => Collection of ShopPen
      a: aCollection [ thing := aCollection. thing add: ShopPen new ] => Collection
      a [ thing := Till new with. thing ringUp. thing printReceipt. thing lastItem ] => unknown
      a: x [ | t | t := x ifTrue: [ x ] ifFalse: [ x ]. t := ShopPen new. t ringUp; printReceipt; lastItem. thing := t ] => unknown
      """)
  void infersAVariableOrSaysNothing(String method, String expected) {
    assertThat(typeOfThing(method, "")).isEqualTo(expected);
  }

  @Test
  void followsWhatClientsPassToASetter() {
    String setter = "thing: anObject [ thing := anObject. thing title ]";
    assertThat(typeOfThing(setter, "ShopHolder new thing: ShopBook new")).isEqualTo("ShopBook");
    assertThat(typeOfThing(setter, "ShopTill new thing: ShopBook new")).isEqualTo("unknown");
  }

  @Test
  void whatOneClientPassesIsNoTypeForAVariableThatTakesAnything() {
    assertThat(
            typeOfThing(
                "thing: anObject [ thing := anObject ]", "ShopHolder new thing: ShopPen new"))
        .isEqualTo("unknown");
  }

  @Test
  void anOpenVariableHasTheWidestClassThatServesUnlessItIsNamedForANarrowerOne() {
    Codebase codebase =
        Projects.codebase(
            tonel(
                "ShopTill",
                "Object",
                "tariff flatTariff",
                "a: x b: y [ tariff := x. flatTariff := y. tariff price. flatTariff price ]"),
            tonel("ShopTariff", "Object", "", "price [ ]"),
            tonel("ShopFlatTariff", "ShopTariff", ""),
            tonel(
                "ShopClient",
                "Object",
                "",
                "run [ ShopTill new a: ShopFlatTariff new b: ShopFlatTariff new ]"));
    LikelyTypes types = new LikelyTypes(codebase);
    assertThat(Fields.declaredBy(codebase.find("ShopTill").orElseThrow()))
        .extracting(field -> types.of(field).name())
        .containsExactly("ShopTariff", "ShopFlatTariff");
  }

  @Test
  void aSubclassDoesNotDecideWhatItsSuperclassAssigns() {
    Codebase codebase =
        Projects.codebase(
            tonel("ShopTill", "Object", "thing spare", "a [ thing := Unseen make ]"),
            tonel(
                "ShopPenTill", "ShopTill", "", "a [ thing := ShopPen new. spare := ShopPen new ]"),
            tonel("ShopPen", "Object", ""));
    LikelyTypes types = new LikelyTypes(codebase);
    assertThat(Fields.declaredBy(codebase.find("ShopTill").orElseThrow()))
        .extracting(types::of)
        .containsExactly(Type.UNKNOWN, Type.of("ShopPen"));
  }

  private static String typeOfThing(String method, String clientCode) {
    Codebase codebase =
        Projects.codebase(
            tonel("ShopHolder", "Object", "thing", method),
            tonel("ShopItem", "Object", ""),
            tonel("ShopBook", "ShopItem", "", "class blank [ ^ self new ]", "title [ ^ '' ]"),
            tonel("ShopPen", "ShopItem", ""),
            tonel(
                "ShopTill",
                "Object",
                "",
                "ringUp [ ]",
                "printReceipt [ ]",
                "lastItem [ ^ ShopPen new ]"),
            tonel("ShopClient", "Object", "", "run [ " + clientCode + " ]"));
    Type type =
        new LikelyTypes(codebase)
            .of(Fields.declaredBy(codebase.find("ShopHolder").orElseThrow()).get(0));
    return !type.isKnown()
        ? "unknown"
        : type.name() + (type.element().isEmpty() ? "" : " of " + type.element());
  }
}
