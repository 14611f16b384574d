package crcbot.writer;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.CardRenderer;
import crcbot.codebase.Codebase;
import crcbot.settings.Settings;
import crcbot.testing.Projects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A statement is made for one method, and not for another that only looks like it. */
class LookAlikesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      Equality compares => = other [ ^ items = other items ] => = other [ ^ items size = other items size ]
      my elements => collect: aBlock [ | all | all := Bag new. self do: [ :e | all add: (aBlock value: e) ]. ^ all ] => collect: aBlock [ ^ Array with: (aBlock value: self) ]
      the given => class for: anOrder [ ^ self new items: anOrder ] & items: x [ items := x ] => class for: anOrder [ ^ self new items: Order any ] & items: x [ items := x ]
      'Paid' => show [ helpButton label: 'Help'. payButton label: 'Paid' ] => show [ helpButton label: 'Help'. items ifEmpty: [ payButton label: 'Paid' ] ifNotEmpty: [ payButton label: 'Due' ] ]
      subscribe to me => whenPaidDo: aBlock [ items when: Paid do: aBlock for: self ] => whenPaidDo: aBlock [ items ifEmpty: [ aBlock value ] ]
      a new `ShopCart` => newSpare [ ^ ShopCart new ] => newSpare [ ^ ShopCart new ] & class new [ ^ self uniqueInstance ]
      ledger for => close [ "Close the ledger for the current month." Depot lock: 1 ] => close [ "Close the ledger for the curent month." Depot lock: 1 ]
      Copy every => archive [ "Copy every order to the archive (slowly)." Depot go: items ] => archive [ "Copy every (paid) order to the archive." Depot go: items ]
      - `#takeFocus` => takeFocus [ Depot focus: items at: 1 ] => takeFocus [ self flag: #todo ]
      - `#sell:` => sell: x [ Depot sell: x to: items ] => sell: x [ ^ self noModificationError ]
      with a setter => items [ ^ items ] & items: x [ items := x ] => items [ ^ items ] & items: x [ items := nil ]
      Accessor => items [ ^ items ] => asList [ ^ items ]
      Create an instance => class with: anOrder [ ^ self new items: anOrder ] & items: x [ items := x ] => class openWith: anOrder [ Space show: (self new items: anOrder) ] & items: x [ items := x ]
      'Undo' => build [ payButton label: 'Pay'. self createUndo ] & createUndo [ ^ self newButton label: 'Undo' ] => build [ payButton label: 'Pay' ] & createUndo [ ^ self newButton label: 'Undo' ]
      button ' => < x [ ^ items < x items ] & show [ payButton label: 'Pay' ] => < x [ ^ items < x items ] & show [ payButton label: 'unknown' ]
      send from => name [ self subclassResponsibility ] & greet [ ^ self name , '!' ] => name [ self subclassResponsibility ] & class greet [ ^ self name , '!' ]
      subtracts coins => addCoin: c [ Depot put: c ] & subtractCoin: c [ Depot take: c ] => addCoin: c [ Depot put: c ] & subtractCoin: c [ Depot take: c ] & + x [ ^ x addCoin: self ] & * x [ ^ x times: self ]
      my elements => do: aBlock [ Depot sync. items do: [ :e | aBlock value: e ] ] => do: aBlock [ aBlock value: self. items do: [ :e | aBlock value: e ] ]
      not supported => class size [ self shouldNotImplement ] => class size [ self shouldNotImplement ] & size [ ^ items size ]
      , sorted => ranked [ ^ items sorted: [ :a :b | a < b ] ] => ranked: all [ ^ items sort: (items among: all) ]
      Store the => dumpOn: aStream [ "Store the order lines on the given stream." Depot go: aStream ] => dumpOn: aWidth [ "Store the order lines on the given stream." Depot go: aWidth ]
      signal it => fetch [ ShopProblem new signalReason: 'late' ] => fetch [ ShopProblem new signalProgress: true ]
      subscribe to it => watch [ items when: ShopSale do: [ Depot a. Depot b ] for: self ] => tell: anObject [ items when: ShopSale send: #sold to: anObject ]
      set to => class daily [ ^ self new period: 24 ] & period: x [ items := x ] => class daily [ ^ self new period: 24 ] & period: x [ ]
      are generated => a [ <generated> ^ Depot a ] => a [ <generatedFrom: #template> ^ Depot a ]
      Evaluate the block => each: aBlock [ items do: aBlock ] => each: aBlock [ aBlock value ]
      Increase => pay: aSum [ items := items + aSum ] => pay [ items := items + ShopCart new ]
      Answer a new => newReceipt [ ^ ShopCart new ] => execute [ ^ ShopCart new ]
      the minimal => smallest [ "Get the minimal order for a buyer." ^ Depot find: 1 ] => useSmallest [ "Get the minimal order for a buyer." Depot find: 1 ]
      set to => class daily [ ^ self new period: 24 ] & period: x [ items := x ] => class every: x [ ^ self new period: 24; size: x / 2 ] & period: x [ items := x ] & size: x [ Depot tick: x ]
      to execute => runIn: aTest [ aTest executeOrder: items ] => runIn: aTest [ aTest executeCart: self ]
      until `#open` => initialize [ items := false ] & close [ items := true ] & open [ items := false ] => initialize [ items := false ] & close [ items := true ] & open [ Depot a. Depot b. items := false ]
      accept visitors => accept: aVisitor [ aVisitor visitCart: self ] => accept: anOffer [ anOffer signFor: self ]
      Answer a new => cartFor: x [ ^ ShopCart new ] => substitute: x [ ^ ShopCart new ]
      ordered with => < x [ ^ items size < x size ] & pay [ Depot pay ] => < x [ ^ Formula less: self than: x ] & pay [ Depot pay ]
      Answer whether => isBig [ ^ self kind > 9 ] => isBig [ ^ self kind = 9 ]
      Passed on to each => ship: x [ items do: [ :e | e ship: x ] ] & pack: x [ items do: [ :e | e pack: x ] ] => ship: x [ items do: [ :e | e load: x ] ] & pack: x [ items do: [ :e | e wrap: x ] ]
      - `#audit` => audit [ ^ self assert: items ] => audit [ ^ self assert: false ]
      locks => addLock: l [ Depot lock: l ] & removeLock: l [ Depot unlock: l ] => addLock: l [ Depot signalError: 'No' ] & removeLock: l [ Depot signalError: 'No' ]
      """)
  void tellsThemApart(String statement, String method, String lookAlike) {
    assertThat(cardOf(cart(method))).contains(statement);
    assertThat(cardOf(cart(lookAlike))).doesNotContain(statement);
  }

  @ParameterizedTest
  @CsvSource({"ShopLedgerFile,true", "ShopOrderFile,false"})
  void aSharedCommentIsKeptOnlyByTheClassThatItNames(String name, boolean kept) {
    String method =
        "openOn: aPath [ \"Open the ledger file for all clerks.\" Depot lock: aPath as: 1. Depot go ]";
    String other = kept ? "ShopOrderFile" : "ShopLedgerFile";
    assertThat(
            cardOf(tonel(name, "Object", "", method), tonel(other, "Object", "", method))
                .contains("for all clerks"))
        .isEqualTo(kept);
  }

  @Test
  void aClassIsNamedOnlyIfItIsAlwaysTheAnswer() {
    String till = tonel("ShopTill", "Object", "");
    assertThat(cardOf(cart("tillClass [ ^ ShopTill ]"), till)).contains("name it as");
    assertThat(cardOf(cart("tillClass [ items ifEmpty: [ ^ Object ]. ^ ShopTill ]"), till))
        .doesNotContain("name it as");
  }

  @Test
  void anInstanceVariableWithACapitalIsNoClass() {
    String other = tonel("Base", "Object", "");
    assertThat(cardOf(tonel("ShopCart", "Object", "", "base [ ^ Base ]"), other))
        .contains("`Base`: I name it");
    assertThat(cardOf(tonel("ShopCart", "Object", "Base", "base [ ^ Base ]"), other))
        .doesNotContain("I name it");
  }

  @Test
  void aMethodThatMakesSomethingIsNoQuery() {
    String cart =
        tonel(
            "ShopCart",
            "Object",
            "till",
            "initialize [ till := ShopTill new ]",
            "sum [ ^ till totalOf: 1 ]");
    assertThat(cardOf(cart, tonel("ShopTill", "Object", "", "totalOf: n [ ^ Prices at: n ]")))
        .contains("query it with");
    assertThat(
            cardOf(cart, tonel("ShopTill", "Object", "", "totalOf: n [ ^ Bills add: Bill new ]")))
        .contains("send it `#totalOf:`");
  }

  @Test
  void twoGettersOfOneVariableAreOneSharedInstance() {
    String getter = "class %s [ ^ %2$s ifNil: [ %2$s := self new ] ]";
    String header = "#classVars : [ 'Main', 'Spare' ],\n#superclass";
    Function<String, String> card =
        second ->
            cardOf(
                tonel(
                        "ShopCart",
                        "Object",
                        "",
                        getter.formatted("main", "Main"),
                        getter.formatted("other", second))
                    .replace("#superclass", header));
    assertThat(card.apply("Spare")).contains("shared instances");
    assertThat(card.apply("Main")).contains("my shared instance.").doesNotContain("instances");
  }

  private static String cart(String methods) {
    return tonel("ShopCart", "Object", "items payButton helpButton", methods.split(" & ", -1));
  }

  private static String cardOf(String... files) {
    Codebase codebase = Projects.codebase(files);
    return CardRenderer.render(
        new StaticWriter(codebase, Settings.DEFAULTS)
            .write(codebase.find(files[0].split("'", -1)[1]).orElseThrow(), "")
            .card());
  }
}
