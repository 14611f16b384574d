package crcbot.triage;

import static crcbot.testing.Projects.commented;
import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crcbot.codebase.Progress;
import crcbot.pipeline.Analysis;
import crcbot.settings.Settings;
import crcbot.source.SourceTree;
import crcbot.source.TreeDiff;
import crcbot.testing.Projects;
import crcbot.tonel.Problem;
import crcbot.triage.names.DeadName;
import crcbot.triage.names.StaleEdit;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaleCommentsTest {
  private static final String BEFORE =
      tonel(
          "ShopCart",
          "Object",
          "items coupon",
          "addItem: an [ items add: an ]",
          "total [ ^ items sum ]",
          "redeem [ coupon use ]",
          "printOn: s [ s << 'cart' ]");
  private static final String RENAMED =
      BEFORE.replace("addItem:", "putItem:").replace("items", "lines");
  private static final String REMOVED =
      tonel("ShopCart", "Object", "items", "addItem: an [ items add: an ]");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      Send `#addItem:` to fill me. => Send `#putItem:` to fill me.
      See ShopCart>>addItem: for more. => See ShopCart>>putItem: for more.
      All is in `items`, as items should be. => All is in `lines`, as items should be.
      """)
  void renamesOnlyTheName(String comment, String mended) throws IOException {
    List<DeadName> stale =
        staleIn(
            "ShopCart", List.of(commented(comment, BEFORE)), List.of(commented(comment, RENAMED)));
    assertThat(StaleEdit.apply(comment, stale)).isEqualTo(mended);
  }

  @Test
  void aRenamedVariableIsStaleThoughItsOldGetterIsStillSent() throws IOException {
    String sender = "isBare [ ^ self goods isEmpty ]";
    String comment = "All is in `goods`.";
    String before =
        tonel("ShopCart", "Object", "goods", "goods [ ^ goods ]", "clear [ goods := nil ]", sender);
    String after =
        tonel("ShopCart", "Object", "wares", "wares [ ^ wares ]", "clear [ wares := nil ]", sender);
    List<DeadName> stale =
        staleIn(
            "ShopCart", List.of(commented(comment, before)), List.of(commented(comment, after)));
    assertThat(StaleEdit.apply(comment, stale)).isEqualTo("All is in `wares`.");
  }

  @Test
  void dropsAnEntryButOnlyPointsAtASentence() throws IOException {
    String comment =
        "Ask for #total at the end.\n\n- `#redeem` - Use it up.\n- `#addItem:` - Fill me.";
    List<DeadName> stale =
        staleIn(
            "ShopCart", List.of(commented(comment, BEFORE)), List.of(commented(comment, REMOVED)));
    assertThat(stale)
        .extracting(DeadName::name, DeadName::line, name -> StaleEdit.canMend(comment, name))
        .containsExactly(tuple("total", 2, false), tuple("redeem", 4, true));
    assertThat(StaleEdit.apply(comment, stale))
        .isEqualTo("Ask for #total at the end.\n\n- `#addItem:` - Fill me.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I know the total, and redeem a coupon.",
        "Other>>#total is not ours, nor is #subtotal.",
        "I override `#printOn:`.",
        "Try `ShopCart total: 3`.",
        "`#total` was removed in version 2.",
        "See https://example.org/#total for more."
      })
  void proseOtherProjectsAndHistoryRaiseNoAlarm(String comment) throws IOException {
    assertThat(
            staleIn(
                "ShopCart",
                List.of(commented(comment, BEFORE)),
                List.of(commented(comment, REMOVED))))
        .isEmpty();
  }

  @Test
  void findsARenamedClassInAFileThatWasNotTouched() throws IOException {
    String till = commented("I empty a ShopCart.", tonel("ShopTill", "Object", ""));
    List<DeadName> stale =
        staleIn(
            "ShopTill",
            List.of(BEFORE, till),
            List.of(BEFORE.replace("ShopCart", "ShopBasket"), till));
    assertThat(stale)
        .extracting(DeadName::description)
        .containsExactly("the comment names the class ShopCart, which was renamed to ShopBasket");
  }

  @Test
  void whatMovedToASuperclassIsNotGone() throws IOException {
    String comment = "`#total` uses `coupon`.";
    String above = BEFORE.replace("ShopCart", "ShopBag");
    assertThat(
            staleIn(
                "ShopCart",
                List.of(commented(comment, BEFORE)),
                List.of(above, commented(comment, tonel("ShopCart", "ShopBag", "")))))
        .isEmpty();
  }

  @Test
  void aPlainWordMeansARenamedClassOnlyToItsUsers() throws IOException {
    String cart = BEFORE.replace("ShopCart", "Cart");
    String user = commented("I fill a Cart.", tonel("Till", "Object", "", "open [ Cart new ]"));
    String other = commented("I push a Cart.", tonel("Porter", "Object", ""));
    List<String> before = List.of(cart, user, other);
    List<String> after =
        List.of(cart.replace("Cart", "Basket"), user.replace("Cart new", "Basket new"), other);

    assertThat(staleIn("Till", before, after))
        .extracting(DeadName::replacement)
        .containsExactly("Basket");
    assertThat(staleIn("Porter", before, after)).isEmpty();
  }

  @Test
  void lookalikesThatChangeTheirPrefixTogetherKeepTheirNames() throws IOException {
    String bag = BEFORE.replace("ShopCart", "ShopBag");
    String till = commented("I empty a ShopBag.", tonel("Till", "Object", ""));
    List<String> after =
        List.of(BEFORE.replace("ShopCart", "MallCart"), bag.replace("ShopBag", "MallBag"), till);

    assertThat(staleIn("Till", List.of(BEFORE, bag, till), after))
        .extracting(DeadName::replacement)
        .containsExactly("MallBag");
  }

  @Test
  void theGateCountsOnlyWhatAChangeAdds() throws IOException {
    String old = commented("I send `#payLater:`.", tonel("ShopTill", "Object", ""));
    String porter = commented("I use ShopCart>>#total.", tonel("ShopPorter", "Object", ""));
    List<String> before = List.of(BEFORE, old, porter);
    String edited = old.replace("I send", "Hello.\nI send");

    assertThat(change(before, List.of(BEFORE, edited, porter)).addedProblems()).isEmpty();
    assertThat(
            change(before, List.of(REMOVED, old.replace("I send", "I send `#payNow:` and"), porter))
                .addedProblems())
        .extracting(Problem::message)
        .containsExactly(
            "the comment names #total, which was removed",
            "the comment names #payNow:, which does not exist");
  }

  @Test
  void theGateTakesNoRenamedClassForNew() throws IOException {
    String[] methods = new String[12];
    Arrays.setAll(methods, n -> "step" + n + " [ ^ a + " + n + " ]");
    String big = tonel("ShopStock", "Object", "a b c", methods);

    assertThat(change(List.of(BEFORE), List.of(BEFORE, big)).addedProblems())
        .extracting(Problem::message)
        .containsExactly("the new class ShopStock needs a comment");
    assertThat(change(List.of(big), List.of(big.replace("Stock", "Store"))).addedProblems())
        .isEmpty();
  }

  private static List<DeadName> staleIn(String name, List<String> before, List<String> after)
      throws IOException {
    return change(before, after).named(name).get(0).staleNames();
  }

  private static Analysis change(List<String> before, List<String> after) throws IOException {
    SourceTree base = Projects.tree(before.toArray(String[]::new));
    SourceTree head = Projects.tree(after.toArray(String[]::new));
    Set<String> removed = new HashSet<>(base.paths());
    head.paths().forEach(removed::remove);
    Set<String> changed = new HashSet<>();
    for (String path : head.paths()) {
      if (!base.paths().contains(path) || !Arrays.equals(base.read(path), head.read(path))) {
        changed.add(path);
      }
    }
    return Analysis.of(head, Settings.DEFAULTS, Progress.NONE)
        .since(base, new TreeDiff(changed, removed));
  }
}
