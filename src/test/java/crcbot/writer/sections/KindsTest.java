package crcbot.writer.sections;

import static crcbot.testing.Projects.tonel;
import static crcbot.writer.sections.Sections.card;
import static crcbot.writer.sections.Sections.plain;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kinds of class that a name suggests, each beside one whose code does not bear it out. */
class KindsTest {
  @Test
  void aClientTalksHttpOnlyIfItsCodeLeadsThere() {
    assertThat(opening(plain("ShopBankClient", "", "fetchRates [ ^ ZnClient new get: self url ]")))
        .contains("over HTTP");
    assertThat(opening(plain("ShopBankClient", "", "fetchRates [ ^ Bank current rates copy ]")))
        .doesNotContain("HTTP");
  }

  @Test
  void aProtocolMessageIsToldByItsVariantAndFields() {
    String base = plain("WireMessage", "");
    String other = tonel("WireCloseMessage", "WireMessage", "");
    String encode = "encodeOn: out [ out put: queue; put: ticket ]";
    String decode = "decodeFrom: in [ queue := in next. ticket := in next ]";
    assertThat(
            opening(
                tonel("WireOpenMessage", "WireMessage", "queue ticket", encode, decode),
                base,
                other))
        .isEqualTo("I am the wire message 'open', and encode and decode its queue and ticket.");
    assertThat(
            opening(tonel("WireOpenMessage", "WireMessage", "queue ticket", encode), base, other))
        .doesNotContain("decode");
  }

  @Test
  void aCipherMustEncrypt() {
    String base = plain("BlockCipher", "");
    String other = tonel("RotorBlockCipher", "BlockCipher", "");
    assertThat(
            opening(
                tonel(
                    "GridBlockCipher", "BlockCipher", "", "encryptBlock: b [ b reverse scramble ]"),
                base,
                other))
        .isEqualTo("I implement the Grid block cipher, which encrypts and decrypts data.");
    assertThat(opening(tonel("GridBlockCipher", "BlockCipher", ""), base, other))
        .doesNotContain("encrypts");
  }

  @Test
  void aPlatformKeepsTheSpellingOfItsName() {
    assertThat(
            opening(
                tonel("ShopMacOSPlatform", "ShopPlatform", "", "open: f [ Finder reveal: f ]"),
                plain("ShopPlatform", ""),
                tonel("ShopUnixPlatform", "ShopPlatform", "")))
        .isEqualTo("I implement the platform-specific operations for MacOS.");
  }

  @Test
  void aTraitGivesPropertiesButItsFactoriesAreNone() {
    String user =
        plain("ShopWindow", "").replace("#superclass", "#traits : 'TShopLook',\n#superclass");
    assertThat(opening(trait("color", "margin", "border"), user))
        .isEqualTo(
            "I give `ShopWindow` a color, a margin and a border, which clients can read and set.");
    assertThat(opening(trait("newRow", "newLabel", "newButton"), user))
        .doesNotContain("read and set");
  }

  @Test
  void anOpeningDoesNotExplainAWordByItself() {
    assertThat(
            opening(
                tonel("ShopCrateLoader", "ShopStep", "", "loadCrate: c [ c lift. c move. c drop ]"),
                plain("ShopStep", "")))
        .doesNotContainPattern("loader that loads");
  }

  @Test
  void onlySomeDoersAreNamedAfterTheirObject() {
    String label = plain("ShopLabel", "");
    assertThat(opening(plain("ShopLabelGenerator", "", "go [ Depot a; b ]"), label))
        .isEqualTo("I generate labels.");
    assertThat(opening(plain("ShopLabelLogger", "", "go [ Depot a; b ]"), label))
        .doesNotContain("labels");
  }

  @Test
  void entriesOfADictionaryCountAsState() {
    assertThat(
            opening(
                plain(
                    "ShopInvoice",
                    "raw",
                    "total [ ^ raw at: 'total' ]",
                    "customer [ ^ raw at: 'customer' ]")))
        .isEqualTo("I represent an invoice with its total and customer.");
  }

  @Test
  void aClassNamedAsItsForeignSuperclassAdaptsIt() {
    assertThat(opening(tonel("ShopSystemNavigation", "SystemNavigation", "", "go [ Depot a; b ]")))
        .isEqualTo("I adapt `SystemNavigation` to the needs of Shop.");
  }

  @Test
  void aContainerIsForManyOfWhatItsNameSays() {
    assertThat(
            opening(
                tonel("ShopOrderStore", "ShopStore", ""),
                plain("ShopStore", ""),
                plain("ShopOrder", "")))
        .isEqualTo("I am the `ShopStore` for orders.");
  }

  @Test
  void aRecordThatConvertsItselfSaysWhichWay() {
    String[] accessors = {
      "kind [ ^ kind ]",
      "kind: x [ kind := x ]",
      "text [ ^ text ]",
      "text: x [ text := x ]",
      "asJSON [ ^ { kind. text } asDictionary ]"
    };
    assertThat(opening(plain("ShopShowOrder", "kind text", accessors)))
        .isEqualTo("I hold the kind and text, which can be written to JSON.");
  }

  @Test
  void aPartOfTheProjectIsAProperNameAndNoObject() {
    String action =
        tonel("ShopFrobozToggleAction", "Object", "", "toggle [ Depot a; b ]")
            .replace("#package : 'Shop'", "#package : 'Shop-Froboz'");
    assertThat(opening(action)).contains("Froboz").doesNotContain("toggles a");
  }

  @Test
  void anAdapterKeepsEveryWordOfItsWidget() {
    String[] files = {
      tonel("GtkMenuButtonAdapter", "GtkButtonAdapter", "", "buildWidget [ ^ Depot a; b ]"),
      plain("GtkButtonAdapter", "")
    };
    assertThat(
            opening(
                Stream.of(files)
                    .map(file -> file.replace("'Shop'", "'Spec-Gtk'"))
                    .toArray(String[]::new)))
        .startsWith("I connect a Spec menu button presenter");
  }

  @Test
  void theKindOfAnActionIsNotItsObject() {
    assertThat(
            opening(
                tonel(
                    "ShopReplaceTextCompletionAction",
                    "ShopCompletionAction",
                    "",
                    "go [ Depot a; b ]"),
                plain("ShopCompletionAction", "")))
        .isEqualTo("I am the action that replaces text.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "float x; float y => the fields `x` and `y`",
        "float x; => the field `x`",
        "uint32 version uint32 flags => the fields `version` and `flags`",
        "unsigned int size; uint8 padding[3]; void * data => the fields `size`, `padding` and `data`",
        "int a; int b; int c; int d; int e; int f; => fields such as `a`, `b`, `c` and `d`"
      })
  void aStructureNamesAllItsFieldsOrSaysThatItDoesNot(String declared, String told) {
    assertThat(
            opening(
                tonel(
                    "ShopPoint", "FFIStructure", "", "class fieldsDesc [ ^ #(" + declared + ") ]")))
        .isEqualTo("I map the C structure for a point, with " + told + ".");
  }

  @Test
  void paddingIsNoTellingField() {
    String fields = "class fieldsDesc [ ^ #(int padding1; int a; int b; int c; int d; int e;) ]";
    assertThat(opening(tonel("ShopPoint", "FFIStructure", "", fields)))
        .endsWith("fields such as `a`, `b`, `c` and `d`.");
  }

  @ParameterizedTest
  @CsvSource({
    "ShopLedgerBuilder,Object,build a ledger,ShopDefaultLedgerBuilder,default ledger.",
    "ShopLedgerTestResource,TestResource,set up a ledger once,ShopLedgerTestResource,ledger test",
    "ShopSaleSignal,BeaconSignal,logs a sale,ShopLogSignal,logs a log."
  })
  void aWordAboutTheClassItselfIsNotItsObject(
      String name, String above, String told, String other, String untold) {
    assertThat(opening(tonel(name, above, ""))).contains(told);
    assertThat(opening(tonel(other, above, ""))).doesNotContain(untold);
  }

  private static String trait(String... names) {
    StringBuilder text =
        new StringBuilder("Trait {\n\t#name : 'TShopLook',\n\t#package : 'Shop'\n}\n");
    for (String name : names) {
      text.append(
          """

          { #category : 'look' }
          TShopLook >> %1$s [ ^ self theme at: #%1$s ]

          { #category : 'look' }
          TShopLook >> %1$s: value [ self theme at: #%1$s put: value ]
          """
              .formatted(name));
    }
    return text.toString();
  }

  private static String opening(String... files) {
    return card(files).opening();
  }
}
