package crcbot.facts;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MethodCommentTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Answer the price, e.g. 3.5. Tax (10%) is included.",
        "Answer the price of anItem in $ or €_per_unit.",
        "Weigh \"it\" first, as one must.",
        "Weigh it.",
        "品物の値段を答える。"
      })
  void aDescriptionIsKeptWhole(String text) {
    assertThat(
            comments("priceOf: anItem [ \"" + text.replace("\"", "\"\"") + "\" ^ anItem price ]"))
        .containsExactly(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pay [ \"TODO: take cards too\" ^ 1 + 1 ]",
        "pay [ \"total := total + 1\" ^ 1 + 1 ]",
        "pay [ \"ShopCart new pay\" ^ 1 + 1 ]",
        "pay [ \"Empty the cart.\" total := 0. \"Then print.\" self print ]",
        "pay [ \"Is this still needed?\" ^ 1 + 1 ]",
        "pay [ | t | \"Start from nothing.\" t := 0. ^ t ]"
      })
  void codeAndRemarksAreNoDescription(String method) {
    assertThat(comments(method)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pay [ \"Answer the change.\" total := 0 ]",
        "isOpen [ \"Answer true.\" ^ false ]",
        "limit [ \"Answer 10.\" ^ 20 ]",
        "reset [ \"Do nothing.\" total := 0 ]",
        "at: k [ \"Signal an error if k is absent.\" ^ total at: k ifAbsent: [ nil ] ]",
        "total [ \"Set the total.\" ^ total ]",
        "pay: aSum [ \"Take anAmount from the customer.\" total := total + aSum ]",
        "pay [ \"Take the money.\" self shouldNotImplement ]"
      })
  void whatTheBodyContradictsIsLeftOut(String method) {
    assertThat(comments(method)).isEmpty();
  }

  @Test
  void anImplementationIsDescribedByItsAbstractMethod() {
    String cart = tonel("ShopCart", "ShopBasket", "", "pay [ ^ 1 + 1 ]", "empty [ ^ 1 + 1 ]");
    String basket =
        tonel(
            "ShopBasket",
            "Object",
            "",
            "pay [ \"Take the money.\" self subclassResponsibility ]",
            "empty [ \"Do nothing by default.\" ]");
    assertThat(Found.seen(MethodComment.class, cart, basket))
        .extracting(MethodComment::text)
        .containsExactly("Take the money.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "isOpen [ \"Answer true.\" ^ true ]",
        "reset [ \"Do nothing.\" ]",
        "at: k [ \"Signal an error if k is absent.\" ^ total at: k ifAbsent: [ NotFound signal ] ]"
      })
  void whatTheBodyBearsOutIsKept(String method) {
    assertThat(comments(method)).hasSize(1);
  }

  @Test
  void aCopiedCommentIsLeftOut() {
    assertThat(comments("pay [ \"Take the money.\" ^ 1 ]", "refund [ \"Take the money.\" ^ 2 ]"))
        .isEmpty();
  }

  private static List<String> comments(String... methods) {
    return Found.seen(MethodComment.class, tonel("ShopCart", "Object", "total", methods)).stream()
        .map(MethodComment::text)
        .toList();
  }
}
