package crcbot.triage.names;

import static crcbot.testing.Projects.commented;
import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.settings.Exclusions;
import crcbot.testing.Projects;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is dead in a comment, with no history to go by. In the tables, ¶ is a line break. */
class DeadNamesTest {
  private static final String CART =
      tonel(
          "ShopCart",
          "ShopContainer",
          "items coupon",
          "addProduct: a [ items add: a. ShopPrinter new. self options at: #giftWrap put: 'PayPal' ]",
          "replace: a with: b [ coupon markSpent ]",
          "class forCustomer: a [ ^ self new ]");

  private static final List<String> OTHERS =
      List.of(
          tonel("ShopContainer", "Object", "ownerName", "emptyOut [ ]"),
          tonel("ShopGiftCart", "ShopCart", "ribbon", "tieRibbon [ ]"),
          tonel("ShopPrinter", "Object", "", "printReceipt [ ]"),
          tonel("ShopCoupon", "Object", "", "markSpent [ ]"),
          tonel("ShopPriceList", "Object", "", "openDrawer [ ]"),
          tonel("ShopWishList", "Object", ""),
          tonel("ShopHelpDesk", "Object", ""),
          tonel("ShopMongoDB", "Object", ""),
          tonel("ShopCouchDB", "Object", ""),
          tonel("ShopGitHub", "Object", ""),
          tonel("ShopMockGitHub", "ShopGitHub", ""),
          tonel("ShopHttpStore", "Object", "", "+ other [ ]"),
          tonel("ShopPoint2D", "Object", ""),
          """
          Extension { #name : 'ShopCart' }

          { #category : '*Extras' }
          ShopCart >> asInvoice [ ]
          """);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          I ask a `ShopPrintter` for paper. => class ShopPrintter ShopPrinter
          I look in the PriceList first. => class PriceList ShopPriceList
          I ask a `ShopPointer`. => class ShopPointer -
          I ask a `ShopHttpsStore`. => class ShopHttpsStore -
          See `ShopPrinter>>#printRecept`. => selector printRecept printReceipt
          See `ShopCart>>#emptyCut`. => selector emptyCut -
          See `Printer>>#printReceipt`. => class Printer ShopPrinter
          See GitHub class >> #new. => class GitHub ShopGitHub
          See `ShopCart>>#%`. => selector % -
          Public API¶- addProducts: adds them => selector addProducts: addProduct:
          Public API¶- closeDown: ends the day => selector closeDown: -
          Public API¶- emptyOutt: drops all => selector emptyOutt emptyOut
          Notes¶\thooks: <Set> => variable hooks -
          A Cart holds goods. => class Cart ShopCart
          A MetalPushCart is full of goods. => class MetalPushCart -
          I am emptied by a ShopCashier. => class ShopCashier -
          I stand at a ShopPoint3Dim. => class ShopPoint3Dim -
          Try:¶¶\tShopCashier new ring. => class ShopCashier -
          Fill me with #addProdcut:. => selector addProdcut: addProduct:
          Fill me with `addAllGoods:`. => selector addAllGoods: -
          Use swapGoods:with: for that. => selector swapGoods:with: -
          Fill me with addProdcut: first. => selector addProdcut: addProduct:
          Instance Variables¶\tcoupon: <Coupon> => class Coupon ShopCoupon
          See ${class:name=ShopCashier}$. => class ShopCashier -
          Send the message #closeDown at night. => selector closeDown -
          See `ShopPrinter>>#emptyOut`. => selector emptyOut -
          See ShopCart >> swap: a by: b. => selector swap:by: -
          Public API¶- #openDrawer opens me. => selector openDrawer -
          Public API¶- addProdcut: aProduct adds it. => selector addProdcut: addProduct:
          Subclasses should override #openDrawer. => selector openDrawer -
          Instance Variables¶\thooks: <Set>¶\titems: <Bag> => variable hooks -
          Instance Variables¶- ownerNames: who I belong to => variable ownerNames ownerName
          \tShopCart forCostomer: 'Ann' => example forCostomer: forCustomer:
          ```¶cart := ShopCart new.¶cart emptyOut; openDrawer.¶``` => example openDrawer -
          [[[¶ShopCart new replace: 1 wiht: 2¶]]] => example replace:wiht: -
          """)
  void findsADeadName(String comment, String expected) {
    assertThat(deadIn(comment, CART)).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I am like an OrderedCollection, and answer #printOn: and `Dictionary>>#at:put:`.",
        "Public API¶- #emptyOut¶- #forCustomer:¶- #asInvoice¶- #tieRibbon¶- #yourself",
        "Public API¶- #printReceipt is my printer's.¶- #markSpent is my coupon's.",
        "Public API¶- #addProduct without its colon¶- #replace: without its second keyword",
        "Instance Variables¶\townerName: <String>¶\tribbon: <Color>",
        "My options are #giftWrap, #expressPost and `overNight`.",
        "{{example:cart|show=#livePreview:|view=liveView:of:}}",
        "I am paid with PayPal or MasterCard, and stored in SQLite.",
        "I am kept in MongoDB or `CouchDB`, and published on GitHub.",
        "ShopWorks is my product; see ShopPro 2.0.",
        "I hold goods.¶ShopOverview¶====¶¶ShopDesignNotes:¶¶## ShopUsageHints",
        "I read the keys `shopName` and `createdAt:`.",
        "I know the scheme `mailto:` and the attribute `xmlns:xsi:`.",
        "Notes¶\tauthor: <John Doe>",
        "See `ShopHttpStore>>#+`, `ShopCart>>#->`, `ShopCart>>#~=` and ShopHttpStore>>#+, too.",
        "\tx := ShopCart new.¶\tall do: [ :x | x printReceipt ].",
        "\tShopCart << #ShopTallCart slots: {}; package: 'X'.",
        "\tObject subclass: #ShopTallCart¶¶Then use a ShopTallCart.",
        "ShopPrinters and PriceLists are shared.",
        "See the ShopReports package, ShopNotes.md and https://example.org/ShopWiki.",
        "Write a MyShopCart, a ShopFooCart or a ShopCartSubclass with #mySelector:.",
        "I was formerly called ShopTrolley.",
        "There is no ShopCashier, for a reason.",
        "I do not understand `closeDown:`.",
        "See my #printReceipts protocol.",
        "\t(till := Unknown on: 1)¶\t\tcart:¶\t\t\t(ShopCart new addProduct: 1);¶\t\tcloseDown.",
        "I report a fault in the xOpen method of the driver.",
        "Usage¶--addProdcut=name adds one",
        "A time is written as hh:mm:ss.",
        "I read the pragma #shopOrder:title: of a method.",
        "```¶| ShopTemp |¶ShopTemp := 'ShopGhost new'. \"ShopPhantom\" anyCart closeDown: #ShopKey¶```",
        "```sql¶SELECT ShopTotal FROM ShopOrders¶```",
        "```sh¶ShopCart --run closeDown:¶```",
        "```¶ShopCart new addProduct: 1¶ShopPrinter new printReceipt¶```",
        "```¶(ShopCart forCustomer: 'Ann') mayBeAnotherClass¶```"
      })
  void staysSilent(String comment) {
    assertThat(deadIn(comment, CART)).isEmpty();
  }

  @Test
  void aDependencyMayHaveThePrefixAndAnyMember() {
    String comment =
        "I use a ShopLedger.¶Public API¶- #closeDown:¶Instance Variables¶\thooks: <Set>";

    assertThat(deadIn(comment, CART)).hasSize(3);
    assertThat(deadIn(comment, CART.replace("'ShopContainer'", "'ShopUnseenBase'"))).isEmpty();
  }

  @Test
  void aProxyMayUnderstandAnything() {
    String proxy = tonel("ShopCart", "Object", "", "class doesNotUnderstand: m [ ]");

    assertThat(deadIn("See ShopCart>>#closeDown.¶\tShopCart closeDown.", proxy)).isEmpty();
    assertThat(deadIn("\thooks: <Set>", proxy)).containsExactly("variable hooks -");
  }

  @Test
  void aBindingSharesItsPrefixWithItsLibrary() {
    String binding = tonel("ShopScale", "FFIOpaqueObject", "");

    assertThat(deadIn("I am like a ShopCashier.", CART, binding)).isEmpty();
  }

  @Test
  void aWrapperMayNameWhatItWraps() {
    String wrapper = tonel("ShopWebPay", "Object", "");

    assertThat(deadIn("I send orders to WebPay.", wrapper)).isEmpty();
    assertThat(deadIn("WebPay takes money, and I wrap it.", wrapper)).isEmpty();
    assertThat(deadIn("I am a WebPay.", tonel("ShopWebPay", "XYWebPay", ""))).isEmpty();
    assertThat(deadIn("A WebPay sends orders.", wrapper))
        .containsExactly("class WebPay ShopWebPay");
  }

  @Test
  void aDeprecatedClassOrASiblingIsNoReplacement() {
    String old = tonel("ShopCashDesk", "Object", "", "class isDeprecated [ ^ true ]");
    String sibling = tonel("ShopSale", "ShopBasePriceList", "");

    assertThat(deadIn("I go to the CashDesk.", CART, old)).containsExactly("class CashDesk -");
    assertThat(
            deadIn("I am a kind of PriceList.", sibling, tonel("ShopBasePriceList", "Object", "")))
        .containsExactly("class PriceList -");
  }

  @Test
  void twoCandidatesGiveNoReplacement() {
    String cart =
        tonel("ShopCart", "Object", "", "addPlate: a [ ]", "addSlate: a [ ]", "addPlace: a [ ]");

    assertThat(deadIn("Use #addPlane:.", cart)).containsExactly("selector addPlane: -");
    assertThat(deadIn("Use #addSlane:.", cart)).containsExactly("selector addSlane: addSlate:");
  }

  @Test
  void theClassUnderTestMustExist() {
    String comment = "A TrolleyTest is a test class for testing the behavior of TrolleyWheel";

    assertThat(deadIn(comment, tonel("ShopCartTest", "TestCase", "")))
        .containsExactly("class TrolleyTest -", "class TrolleyWheel -");
  }

  @Test
  void theClassUnderTestIsRepairedOnlyInItsOwnTest() {
    String comment = "A ShopCartTest is a test class for testing the behavior of ShopPrintter";
    String other = tonel("ShopCartTest", "TestCase", "");

    assertThat(deadIn(comment, other)).containsExactly("class ShopPrintter -");
    assertThat(deadIn(comment, tonel("ShopPrinterTest", "TestCase", ""), other))
        .containsExactly("class ShopPrintter ShopPrinter");
  }

  @Test
  void aBaselineMayOpenWithTheNameOfItsProject() {
    assertThat(deadIn("CornerShop is a till.", tonel("BaselineOfCornerShop", "BaselineOf", "")))
        .isEmpty();
  }

  @Test
  void aPrefixIsFormerOnceTwoCommentsOpenWithIt() {
    String till = commented("A DCTill takes money.", tonel("ShopTill", "Object", ""));
    String shelf = commented("A DCShelf holds goods.", tonel("ShopShelf", "Object", ""));

    assertThat(deadIn("I use a DCPrinter.", CART, till)).isEmpty();
    assertThat(deadIn("I use a DCPrinter.", CART, till, shelf))
        .containsExactly("class DCPrinter ShopPrinter");
  }

  private static List<String> deadIn(String comment, String subject, String... more) {
    List<String> files = new ArrayList<>(OTHERS);
    files.addAll(List.of(more));
    files.add(commented(comment.replace('¶', '\n'), subject));
    Codebase codebase = Projects.codebase(files.toArray(String[]::new));
    String name = subject.split("'")[1];
    List<String> found = new ArrayList<>();
    for (DeadName dead :
        new DeadNames(codebase, Exclusions.NONE, NameHistory.NONE)
            .in(codebase.find(name).orElseThrow())) {
      String replacement = dead.replacement() == null ? "-" : dead.replacement();
      found.add(dead.kind().label() + " " + dead.name() + " " + replacement);
    }
    return found;
  }
}
