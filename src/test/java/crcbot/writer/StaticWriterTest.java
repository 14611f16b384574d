package crcbot.writer;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.CardRenderer;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.settings.Settings;
import crcbot.testing.Projects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Claims that look plausible from names alone, and must not be made. */
class StaticWriterTest {
  private static final String CART = tonel("ShopCart", "Object", "", "checkOut [ ^ 1 + 1 ]");

  @Test
  void aClientIsOneWhoseReceiverIsOfTheClass() {
    String card =
        cardOfFirst(
            CART,
            tonel("ShopTill", "Object", "", "sell [ ShopCart new checkOut ]"),
            tonel("ShopHotel", "Object", "", "leave [ ShopGuest new checkOut ]"),
            tonel("ShopGuest", "Object", "", "checkOut [ ]"));
    assertThat(card)
        .contains("- `ShopTill`: creates me in `#sell` and sends me `#checkOut`.")
        .doesNotContain("ShopHotel");
  }

  @Test
  void aClassThatIsInstantiatedIsNotCalledAbstract() {
    String base = tonel("ShopOffer", "Object", "", "price [ self subclassResponsibility ]");
    String heir = tonel("ShopSale", "ShopOffer", "");
    assertThat(cardOfFirst(base, heir)).contains("abstract");
    assertThat(
            cardOfFirst(base, heir, tonel("ShopTill", "Object", "", "offer [ ^ ShopOffer new ]")))
        .doesNotContain("abstract");
  }

  @Test
  void aTypeIsNotStatedWhereTheClassAlsoAssignsSomethingUnknown() {
    String start = "initialize [ index := Dictionary new ]";
    assertThat(cardOfFirst(tonel("ShopShelf", "Object", "index", start)))
        .contains("`index` - a `Dictionary`");
    assertThat(
            cardOfFirst(
                tonel("ShopShelf", "Object", "index", start, "shrink [ index := Cache small ]")))
        .doesNotContain("Dictionary");
  }

  @Test
  void lookingUpASharedInstanceIsNotCreatingOne() {
    String unit = tonel("ShopUnit", "Object", "", "class named: aShopUnit [ ^ aShopUnit ]");
    assertThat(
            cardOfFirst(
                tonel("ShopScale", "Object", "", "unit [ ^ ShopUnit named: self key ]"), unit))
        .doesNotContain("create");
  }

  @Test
  void anAbstractMethodIsNoResponsibilityOfItsOwnClass() {
    String card =
        cardOfFirst(
            tonel(
                "ShopStore", "Object", "", "removeOrder: anOrder [ self subclassResponsibility ]"),
            tonel("ShopDiskStore", "ShopStore", ""));
    assertThat(card)
        .contains("I expect my subclasses to implement `#removeOrder:`.")
        .doesNotContain("- I remove");
  }

  @Test
  void aLongChainOfMessagesEnds() {
    String chain = "owner [ ^ parent" + " parent".repeat(900) + " ]";
    assertThat(cardOfFirst(tonel("ShopNode", "Object", "parent", chain))).contains("`#owner`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Pool", "Builder", "Proxy", "Iterator", "Command", "X", "_", "V2", "数"})
  void aNameOfOneWordOrNoneGetsACard(String name) {
    assertThat(cardOfFirst(tonel(name, "Object", "a _", "_ [ ^ a ]", "+ _x [ a := _x ]")))
        .startsWith("I ");
  }

  @Test
  void cyclesOfClassesVariablesAndSendsEnd() {
    String card =
        cardOfFirst(
            tonel(
                "ShopA",
                "ShopB",
                "x y",
                "a [ x := y. ^ self b ]",
                "b [ | t | t := t foo. y := x. ^ self a ]"),
            tonel("ShopB", "ShopA", ""));
    assertThat(card).startsWith("I ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "class icons [ ^ Icons ]",
        "initialize [ super initialize ]",
        "privateStep [ ^ 1 + 1 ]",
        "= other [ ^ true ]",
        "broken [ ^ ( ]",
        "\\ other [ ^ self ]",
        "*** other [ ^ self ]"
      })
  void everyCardHasAnOpeningAndAResponsibility(String method) {
    String[] methods = method.isEmpty() ? new String[0] : new String[] {method};
    String file = tonel("ShopPart", "Object", "", methods);
    String trait = file.replace("Class {", "Trait {").replace("#superclass : 'Object',", "");
    assertThat(cardOfFirst(file)).matches("(?s)I [^\n]+\\.\n\nResponsibility:\n- \\w.*");
    assertThat(cardOfFirst(trait)).startsWith("I am a trait.\n\nResponsibility:\n- ");
  }

  @Test
  void accessorsOfClassVariablesDoNotMakeADataClass() {
    String icons =
        tonel("ShopIcons", "Object", "", "class icons [ ^ Icons ]")
            .replace("#package", "#classVars : [ 'Icons' ],\n\t#package");
    assertThat(cardOfFirst(icons)).contains("- My class answers `#icons`.");
  }

  @Test
  void anIndexableClassIsNotStateless() {
    String file = tonel("ShopRow", "Object", "", "head [ ^ self at: 1 ]");
    assertThat(cardOfFirst(file)).startsWith("I am a stateless object.");
    assertThat(cardOfFirst(file.replace("#package", "#type : 'variable', #package")))
        .doesNotContain("stateless");
  }

  @Test
  void aNameIsNeverTakenApart() {
    String card =
        cardOfFirst(tonel("ShopHTTPRequestor", "Object", "baseURL", "refetchURL [ ^ baseURL x ]"));
    assertThat(card.replaceAll("`[^`]*`", ""))
        .doesNotContainIgnoringCase("request", "url", "fetch");
  }

  @Test
  void anAuthorsCommentIsQuotedWholeAndEscaped() {
    String method = "rate [ \"Answer a*b*c, e.g. 5. The unit is km_per_h.\" ^ 1 + 1 ]";
    assertThat(cardOfFirst(tonel("ShopVan", "Object", "", method)))
        .contains("- `#rate` - Answer a\\*b\\*c, e.g. 5. The unit is km\\_per\\_h.");
  }

  @Test
  void aCardIsADraftUnlessARoleOrAPersonGivesThePurpose() {
    Codebase codebase =
        Projects.codebase(
            tonel("ShopTill", "Object", "", "pay [ ShopBroke signal ]"),
            tonel("ShopBroke", "Error", ""));
    StaticWriter writer = new StaticWriter(codebase, Settings.DEFAULTS);
    ClassInfo till = codebase.find("ShopTill").orElseThrow();
    assertThat(writer.write(till, "").draft()).isTrue();
    assertThat(writer.write(till, "I take the money.").draft()).isFalse();
    assertThat(writer.write(codebase.find("ShopBroke").orElseThrow(), "").draft()).isFalse();
  }

  private static String cardOfFirst(String... files) {
    Codebase codebase = Projects.codebase(files);
    String name = files[0].split("'")[1];
    return CardRenderer.render(
        new StaticWriter(codebase, Settings.DEFAULTS)
            .write(codebase.find(name).orElseThrow(), "")
            .card());
  }
}
