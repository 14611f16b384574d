package crcbot.writer.sections;

import static crcbot.testing.Projects.tonel;
import static crcbot.writer.sections.Sections.card;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponsibilitiesTest {
  @Test
  void aToolThatDeletesItsSelectionIsNotDeletedItself() {
    String refresh = "refresh [ self list update ]";
    assertThat(
            card(tonel("ShopHelper", "ShopPane", "", refresh, "delete [ self parent drop: self ]"))
                .responsibilities())
        .anyMatch(line -> line.contains("deleted"));
    assertThat(
            card(tonel("ShopHelper", "ShopPane", "", refresh, "delete [ self selectedRow drop ]"))
                .responsibilities())
        .noneMatch(line -> line.contains("deleted"));
  }

  @Test
  void aSideDutyNeverStandsAlone() {
    String click = "mouseDown: anEvent [ self first highlight: anEvent ]";
    assertThat(card(tonel("ShopShelf", "ShopFixture", "", click)).responsibilities()).isEmpty();
    assertThat(
            card(tonel("ShopShelf", "ShopFixture", "", click, "< other [ ^ self row < other row ]"))
                .responsibilities())
        .containsExactly("I can be ordered with `#<`.", "I respond to mouse clicks.");
  }

  @ParameterizedTest
  @CsvSource({"load,save,Truck,1", "load,save,Recieved,0", "show,hide,Truck,0"})
  void aPairOfDeedsIsOneUnlessItSetsAnOptionOrHasATypo(
      String first, String second, String thing, int lines) {
    String object = thing + "Order: x [ Depot go: x ]";
    assertThat(
            card(tonel(
                    "ShopYardManager",
                    "ShopClerk",
                    "",
                    first + object,
                    second + object,
                    "a [ ^ self b c d e f g h i j k l m ]"))
                .responsibilities())
        .filteredOn(line -> line.contains(" orders"))
        .hasSize(lines);
  }

  @Test
  void aRowOfLikeNamedStepsIsAResponsibilityOnlyIfItIsMostOfTheCode() {
    List<String> methods =
        new ArrayList<>(
            List.of(
                "_a [ self b ]",
                "verifyPrice: p [ p x ]",
                "verifyLabel: l [ l x ]",
                "verifyCrate: c [ c x ]"));
    assertThat(
            card(tonel("ShopAuditor", "ShopClerk", "", methods.toArray(String[]::new)))
                .responsibilities())
        .containsExactly("I verify prices, labels and crates.");
    IntStream.range(0, 8).forEach(i -> methods.add("part" + i + " [ ^ self a b ]"));
    assertThat(
            card(tonel("ShopAuditor", "ShopClerk", "", methods.toArray(String[]::new)))
                .responsibilities())
        .isEmpty();
    assertThat(
            card(tonel("ShopAudit", "Object", "", "addNote: n [ self log: n. self touch ]"))
                .responsibilities())
        .noneMatch(line -> line.contains("add notes"));
  }

  @Test
  void onlySubclassesThatImplementTheContractAreNamedForIt() {
    assertThat(
            card(
                    tonel(
                        "ShopInvoiceWriter",
                        "Object",
                        "",
                        "writeInvoice: anInvoice [ self header ]",
                        "header [ self subclassResponsibility ]"),
                    tonel("ShopBaseWriter", "ShopInvoiceWriter", "", "a [ ]", "b [ ]"),
                    tonel("ShopPlainWriter", "ShopInvoiceWriter", "", "header [ ]"))
                .responsibilities())
        .containsExactly(
            "I expect my subclasses, such as `ShopPlainWriter`, to implement `#header`, which I send from `#writeInvoice:`.");
  }

  @Test
  void anElementWiseComparisonIsNoOrder() {
    assertThat(
            card(tonel("ShopPrice", "Money", "", "< other [ ^ self cents < other cents ]"))
                .responsibilities())
        .containsExactly("I can be ordered with `#<`.");
    assertThat(
            card(tonel(
                    "ShopPrice",
                    "Money",
                    "",
                    "< other [ ^ other adaptToCollection: self andSend: #< ]"))
                .responsibilities())
        .isEmpty();
  }
}
