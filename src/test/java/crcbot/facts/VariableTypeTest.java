package crcbot.facts;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariableTypeTest {
  private static final String[] GOODS = {
    tonel("ShopItem", "Object", "", "class sample [ ^ self new ]", "class named: x [ ^ x ]"),
    tonel("ShopPen", "ShopItem", ""),
    tonel("ShopInk", "ShopItem", "")
  };

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          x := ShopPen new @ ShopPen
          x := ShopPen sample @ ShopPen
          x := ShopPen new. x := nil @ ShopPen
          x := ShopPen new. x := ShopInk new @ ShopItem
          x := self ok ifTrue: [ ShopPen new ] ifFalse: [ ShopInk new ] @ ShopItem
          | t | t := ShopPen new. x := t @ ShopPen
          x := Set new. x add: ShopPen new @ Set of ShopPen
          x := Dictionary new. x at: 1 put: ShopInk new @ Dictionary of ShopInk
          x := Set new. x add: ShopPen new; add: self other @ Set
          """)
  void isSeenWhereAllAssignmentsAgree(String body, String type) {
    assertThat(types(shelf(body))).containsExactly(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          x := ShopPen new. x := self other
          x := ShopPen new. x := 3
          x := ShopItem named: self other
          x := ShopPen
          | x | x := ShopPen new
          self do: [ :i | | x | x := ShopPen new ]
          x := nil
          """)
  void isNotSeenOtherwise(String body) {
    assertThat(types(shelf(body))).isEmpty();
  }

  @Test
  void aSubclassCanAssignSomethingElse() {
    assertThat(types(shelf("x := ShopPen new"), tonel("ShopBin", "ShopShelf", "", "n [ x := 3 ]")))
        .isEmpty();
  }

  @Test
  void aSubclassCanOverrideTheMethodThatMakesTheValue() {
    String shelf =
        tonel("ShopShelf", "Object", "x", "fill [ x := self make ]", "make [ ^ ShopPen new ]");
    assertThat(types(shelf)).containsExactly("ShopPen");
    assertThat(types(shelf, tonel("ShopBin", "ShopShelf", "", "make [ ^ ShopInk new ]")))
        .containsExactly("ShopItem");
  }

  private static String shelf(String body) {
    return tonel("ShopShelf", "Object", "x", "fill [ " + body + " ]");
  }

  private static List<String> types(String... files) {
    String[] all = Arrays.copyOf(files, files.length + GOODS.length);
    System.arraycopy(GOODS, 0, all, files.length, GOODS.length);
    return Found.seen(VariableType.class, all).stream()
        .map(each -> each.type() + (each.element().isEmpty() ? "" : " of " + each.element()))
        .toList();
  }
}
