package crcbot.writer.examples;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
  @Test
  void joinsSetUpAndTestAndDropsAssertionsAndUnrelatedLines() {
    assertThat(
            exampleFrom(
                "setUp [ super setUp. log := 1. cart := ShopCart new ]",
                "testAdd [ | price | price := 3. log printString. cart put: price. self assert: cart total = 3 ]"))
        .contains(
            """
        | cart price |
        cart := ShopCart new.
        price := 3.
        cart put: price.
        cart total""");
  }

  @Test
  void stopsAtTheFirstUseThatNeedsTheTest() {
    assertThat(
            exampleFrom(
                "testAdd [ cart := ShopCart new. cart put: 1. self fill: cart. self assert: cart total equals: 9 ]"))
        .contains("| cart |\ncart := ShopCart new.\ncart put: 1");
  }

  @Test
  void takesTheExpressionFromInsideAStatementThatNeedsTheTest() {
    assertThat(exampleFrom("testAdd [ self check: (ShopCart new put: 2) ]"))
        .contains("ShopCart new put: 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "testNew [ self assert: ShopCart new notNil ]",
        "testAdd [ ShopCart new put: self price ]",
        "testAdd [ ShopCart new put: log ]",
        "testAdd [ ShopCart new put: ShopCartTest new ]",
        "testAdd [ self should: [ ShopCart new put: nil ] raise: Error ]"
      })
  void offersNoneThatCannotStandAloneOrShowsNothing(String test) {
    assertThat(exampleFrom(test)).isEmpty();
  }

  private static Optional<String> exampleFrom(String... testMethods) {
    Codebase codebase =
        Projects.codebase(
            tonel("ShopCart", "Object", "sum", "put: n [ sum := n ]", "total [ ^ sum ]"),
            tonel("ShopCartTest", "TestCase", "cart log", testMethods));
    return Examples.of(codebase.find("ShopCart").orElseThrow(), codebase, code -> true);
  }
}
