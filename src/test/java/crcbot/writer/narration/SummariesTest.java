package crcbot.writer.narration;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import crcbot.tonel.Method;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SummariesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      take: anItem [ items remove: anItem. count := count - 1 ] => Remove the item from my items and decrement my count.
      take: anItem [ self drop: anItem ] => Remove the item from my items.
      named: aString [ ^ items detect: [ :i | i name = aString ] ifNone: [ nil ] ] => Answer the first item with the given name, or nil.
      finish [ stream ifNotNil: [ stream close ] ] => Close my stream, if any.
      pop [ ^ items removeLast ] => Remove and answer the last of my items.
      push: x [ items addLast: x ] => Add the argument to my items.
      price [ ^ items inject: 0 into: [ :sum :i | sum + i weight ] ] => Answer the total weight of my items.
      best [ ^ items detectMax: #price ] => Answer the one of my items with the greatest price.
      rest [ ^ items reject: [ :i | i isEmpty ] ] => Answer my items, except those that are empty.
      listing [ ^ items sorted: [ :a :b | a price > b price ] ] => Answer my items, sorted by descending price.
      rows [ ^ items collect: [ :i | ShopRow new ] ] => Answer a new `ShopRow` for each of my items.
      owner [ ^ stream customer name ] => Answer the name of my stream's customer.
      label [ ^ '{1} left' format: { count } ] => Answer `'{1} left'`, filled in with my count.
      label [ ^ 'No. ' , count printString ] => Answer `'No. '`, followed by my count.
      isLive [ ^ stream hasBuyer ] => Answer whether my stream has a buyer.
      margin: anElement [ ^ anElement border width ] => Answer the width of the element's border.
      position [ ^ stream position ] => Passed on to my stream.
      go [ ShopRow new cart: self; open ] => Open a new `ShopRow`.
      take: aList [ items addAll: aList ] => Add the elements of the list to my items.
      size [ <comment: 'Size of the cart in whole items'> ^ self foo bar: 1 ] => Answer the size of the cart in whole items.
      ready [ "Return true if the receiver is paid for, false otherwise" ^ self foo bar: 1 ] => Answer whether I am paid for.
      finish [ items do: #close ] => Close each of my items.
      isDone [ ^ items isEmpty and: [ stream isNil ] ] => Answer whether I have no items and I have no stream.
      bump [ items isEmpty ifTrue: [ ShopEmpty signal ]. count := count + 1 ] => Increment my count. Signal `ShopEmpty` if I have no items.
      total [ "Returns the sum of the receiver's prices. More." ^ items sum ] => Answer the sum of my prices.
      send: anOrder [ "Hand anOrder to the courier." stream post: anOrder at: 1 ] => Ask my stream to post the order at `1`.
      """)
  void tellsWhatAMethodDoes(String method, String summary) {
    assertThat(summaryOf(method)).isEqualTo(summary);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "total [ \"Answer the price of it all.\" ^ nil ]",
        "total: aRate [ \"Answer the price at aRate.\" ^ items inject: 0 into: [ :a :b | a + b ] ]",
        "total [ \"Answer the price, using oldRateTable.\" ^ items inject: 0 into: [ :a :b | a + b ] ]",
        "total [ \"TODO: answer the real price\" ^ items inject: 0 into: [ :a :b | a + b ] ]",
        "total [ \"^ items sum: [ :i | i price ]\" ^ items inject: 0 into: [ :a :b | a + b ] ]",
        "run [ \"Set the first index.\" self foo bar. \"Then the rest.\" self baz qux ]",
        "run [ self foo bar ifTrue: [ ^ self ]. count := 0 ]",
        "addItem: anItem [ items add: anItem ]",
        "run [ count := 0. ) ]",
        "swap [ | old | old := stream. stream := nil. count := old ]",
        "tidy [ self showHeader: false ]",
        "first [ stream selectIndex: 1 ]",
        "mode [ \"Answer the mode to write with using\nPharo rules.\" ^ self foo bar: 1 ]",
        "lock [ count := 0. (stream lockAt: 1 for: self) ifFalse: [ ShopEmpty signal ] ]",
        "closeAll [ \"Present a menu of the open carts.\" self foo bar. self baz qux ]",
        "pick: aBlock [ \"Evaluate aBlock with each of the items.\" ^ self foo bar: aBlock ]",
        "unselect: anItem [ self selectItems: (items copyWithout: anItem) ]",
        "tally [ | all | all := Set new. self fill: all. ^ all ]",
        "kinds [ | all | all := Set new. items do: [ :i | i a: all ]. ^ all ]",
        "pause [ stream := nil. count := 0 ]",
        "cut: aKey [ self removeItem: aKey field: 1 ]",
        "label [ \"Answer a String\" ^ self foo bar: 1 ]",
        "install: anItem [ \"Return all the rulers.\" self foo: anItem bar ]"
      })
  void isSilentRatherThanWrongOrRedundant(String method) {
    assertThat(summaryOf(method)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      keyword [ ^ 'LIMIT' ] => Answer `'LIMIT'`.
      sendTo: aClerk [ aClerk cartArrived: self ] => Pass myself to the clerk with `#cartArrived:`.
      weigh [ ^ self ffiCall: #(double scale_weigh(int bay)) ] => Call the C function `scale_weigh`.
      addItem: anItem [ items add: anItem ] => Add the item to my items.
      drawOn: aCanvas [ items do: [ :i | aCanvas a: i. aCanvas b: i ] ] => Draw myself on the canvas.
      writeOn: aStream [ aStream a: count; a: items size ] => Write myself to the stream, including my count and items.
      row [ | r | r := ShopRow new. items do: [ :i | r a: i. r b: i ]. ^ r ] => Answer a new `ShopRow`.
      """)
  void fallsBackOnWhatIsSure(String method, String summary) {
    assertThat(describe(method, Summaries::secondBest)).isEqualTo(summary);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "isOpen [ ^ false ]",
        "half: aNumber [ ^ (aNumber - 1) / (count + 1) ]",
        "price [ ^ stream drop: count ]",
        "pay [ items do: [ :i | i a. i b ]. self drop: count. stream flush ]",
        "wipe [ count := stream := nil ]",
        "import [ items do: [ :i | i a. ShopRow on: i ] ]",
        "drawOn: aCanvas [ true ifTrue: [ ^ self ]. items do: [ :i | aCanvas a: i. aCanvas b: i ] ]",
        "tell: aClerk [ aClerk cartArrived: self ]",
        "stream: aStream [ stream := aStream ]",
        "drawOn: aDate [ items do: [ :i | aDate a: i. aDate b: i ] ]",
        "receipt [ | r | r := ShopRow new. items do: [ :i | i a. self dropAll: i ]. ^ r ]",
        "pay [ stream flush. items do: [ :i | i a. i b ] ]",
        "import [ [ items a: 1 b: [ items c ] ] on: Error do: [ :e | ShopRow on: e ] ]",
        "at: anIndex [ <primitive: 60> ^ 1 + count ]"
      })
  void hasNoFallbackThatWouldMislead(String method) {
    assertThat(describe(method, Summaries::secondBest)).isEmpty();
  }

  @Test
  void anEventThatCallersHandInIsNotNamedAfterOneOfThem() {
    String relay = "relay: anEvent [ self announcer announce: anEvent ]";
    String caller = "close [ self relay: ShopClosed new ]";
    assertThat(
            summaryIn(
                tonel("ShopCart", "Object", "", relay, caller),
                tonel("ShopClosed", "Announcement", "")))
        .doesNotContain("ShopClosed");
  }

  @Test
  void aFlaggedLazyGetterIsStillAGetter() {
    assertThat(summaryOf("count [ self flag: #todo. ^ count ifNil: [ count := 0 ] ]")).isEmpty();
  }

  @Test
  void aNumberOrIntervalInACommentCountsOnlyIfTheCodeShowsIt() {
    String method = "poll [ \"Poll the scales %s.\" stream poll: 20 with: [ self foo bar ] ]";
    assertThat(summaryOf(method.formatted("at most 20 times")))
        .isEqualTo("Poll the scales at most 20 times.");
    assertThat(summaryOf(method.formatted("at most 30 times"))).doesNotContain("scales");
    assertThat(summaryOf(method.formatted("every second"))).doesNotContain("scales");
  }

  @Test
  void aNewCollectionEmptiesOnlyInAMethodThatClears() {
    assertThat(summaryOf("reset [ items := Set new ]")).isEqualTo("Empty my items.");
    assertThat(summaryOf("record [ items := Set new ]"))
        .isEqualTo("Set my items to an empty `Set`.");
  }

  @Test
  void aMessageThatOnlyFailsIsNoAttribute() {
    String asks = "packing [ ^ self crateKind ]";
    assertThat(summaryIn(tonel("ShopCart", "Object", "", asks, "crateKind [ ^ Crates at: 1 ]")))
        .isEqualTo("Answer my crate kind.");
    assertThat(summaryIn(tonel("ShopCart", "Object", "", asks, "crateKind [ ShopError signal ]")))
        .doesNotContain("Answer");
  }

  @Test
  void anOverrideBorrowsTheCommentOfAnOrderButNotOfATest() {
    String body = " [ self a do: [ :x | x b. x c ]. ^ self d e: 1 f: 2 ]";
    String base =
        tonel(
            "ShopBase",
            "Object",
            "",
            "ship [ \"Ship the goods to the buyer.\" self subclassResponsibility ]",
            "isDue [ \"Answer whether the buyer has waited a week.\" self subclassResponsibility ]");
    assertThat(summaryIn(tonel("ShopCart", "ShopBase", "", "ship" + body), base))
        .isEqualTo("Ship the goods to the buyer.");
    assertThat(summaryIn(tonel("ShopCart", "ShopBase", "", "isDue" + body), base)).isEmpty();
  }

  private static String summaryIn(String... files) {
    Codebase codebase = Projects.codebase(files);
    return Summaries.of(
            codebase.find("ShopCart").orElseThrow().ownMethods().get(0), new Study(codebase))
        .text();
  }

  private static String summaryOf(String method) {
    return describe(method, Summaries::of);
  }

  private static String describe(String method, BiFunction<Method, Study, Summary> describer) {
    Codebase codebase =
        Projects.codebase(
            tonel(
                "ShopCart",
                "Object",
                "items count stream",
                method,
                "drop: anItem [ items remove: anItem ]"),
            tonel("ShopEmpty", "Error", ""),
            tonel("ShopRow", "Object", ""));
    return describer
        .apply(codebase.find("ShopCart").orElseThrow().ownMethods().get(0), new Study(codebase))
        .text();
  }
}
