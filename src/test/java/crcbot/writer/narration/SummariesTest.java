package crcbot.writer.narration;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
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
      price [ ^ (items inject: 0 into: [ :a :b | a + b ]) * count ] => Answer my price, based on my items and count.
      finish [ items do: #close ] => Close each of my items.
      isDone [ ^ items isEmpty and: [ stream isNil ] ] => Answer whether I have no items and I have no stream.
      bump [ items isEmpty ifTrue: [ ShopEmpty signal ]. count := count + 1 ] => Increment my count. Signal `ShopEmpty` if I have no items.
      total [ "Returns the sum of the receiver's prices. More." ^ items sum ] => Return the sum of my prices.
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
        "unselect: anItem [ self selectItems: (items copyWithout: anItem) ]",
        "install: anItem [ \"Return all the rulers.\" self foo: anItem bar ]"
      })
  void isSilentRatherThanWrongOrRedundant(String method) {
    assertThat(summaryOf(method)).isEmpty();
  }

  private static String summaryOf(String method) {
    Codebase codebase =
        Projects.codebase(
            tonel(
                "ShopCart",
                "Object",
                "items count stream",
                method,
                "drop: anItem [ items remove: anItem ]"),
            tonel("ShopEmpty", "Error", ""));
    return Summaries.of(
            codebase.find("ShopCart").orElseThrow().ownMethods().get(0), new Study(codebase))
        .text();
  }
}
