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
      """)
  void infersAVariableOrSaysNothing(String method, String expected) {
    assertThat(typeOfThing(method, "")).isEqualTo(expected);
  }

  @Test
  void followsWhatClientsPassToASetter() {
    assertThat(
            typeOfThing(
                "thing: anObject [ thing := anObject ]", "ShopHolder new thing: ShopPen new"))
        .isEqualTo("ShopPen");
    assertThat(
            typeOfThing("thing: anObject [ thing := anObject ]", "ShopTill new thing: ShopPen new"))
        .isEqualTo("unknown");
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
