package crcbot.codebase;

import static crcbot.testing.Projects.tonel;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.testing.Projects;
import crcbot.testing.Shop;
import crcbot.tonel.Method;
import crcbot.tonel.Problem;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexTest {
  @Test
  void lookupFollowsSuperclassesTraitsAndExtensions() {
    Codebase codebase =
        Projects.codebase(
            "Class { #name : #Cart, #superclass : #Base, #traits : 'TA @ {#alias -> #a} + (TB - {#x})' }",
            tonel("Base", "Object", "", "needed [ ]", "a [ ]", "class make [ ]"),
            "Trait { #name : #TA }\nTA >> a [ ]\nTA >> needed [ self explicitRequirement ]",
            "Trait { #name : #TB }\nTB >> x [ ]\nTB >> y [ ]",
            "Extension { #name : #Cart }\nCart >> added [ ]");
    ClassInfo cart = codebase.find("Cart").orElseThrow();
    Hierarchy hierarchy = codebase.hierarchy();

    assertThat(Stream.of("a", "alias", "needed", "x", "y", "added", "make"))
        .map(
            selector ->
                hierarchy.lookup(cart, selector, false).map(Method::toString).orElse("none"))
        .containsExactly(
            "TA>>#a", "TA>>#a", "Base>>#needed", "none", "TB>>#y", "Cart>>#added", "none");
    assertThat(hierarchy.understands(cart, "make")).isTrue();
    assertThat(hierarchy.ancestorNames(cart)).containsExactly("Base", "Object");
    assertThat(hierarchy.users(codebase.find("TB").orElseThrow())).containsExactly(cart);
    assertThat(cart.ownMethods()).isEmpty();
  }

  @Test
  void knowsWhoNamesSendsAndImplements() {
    Codebase codebase = Projects.codebase(Shop.with(Shop.CART));

    assertThat(codebase.referrers("Cart"))
        .map(Method::toString)
        .containsExactly("CartTest>>#testTotal", "Till>>#open");
    assertThat(codebase.senders("for:")).map(Method::toString).containsExactly("Cart>>#checkOut");
    assertThat(codebase.implementors("total"))
        .map(Method::className)
        .containsExactly("Cart", "Receipt");
    assertThat(Stream.of("Till", "EmptyCart", "TestCase", "Bank").map(codebase::knows))
        .containsExactly(true, true, true, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "#package : 'Shop-Core', #category : 'Other'" | Shop-Core
          "#category : #'Shop-Tag'" | Shop
          "#category : 'Shopping'" | Shopping
          "#superclass : #Object" | Shop
          """)
  void thePackageKeyWinsOverACategoryWhichLosesItsTag(String entries, String packageName)
      throws IOException {
    byte[] file = ("Class { #name : #A, " + entries + " }").getBytes(UTF_8);
    assertThat(Codebase.read(Projects.tree(Map.of("src/Shop/A.class.st", file))).classes())
        .map(ClassInfo::packageName)
        .containsExactly(packageName);
  }

  @Test
  void cyclesAreReportedAndSurvived() {
    Codebase codebase =
        Projects.codebase(
            tonel("A", "B", ""),
            tonel("B", "A", ""),
            tonel("C", "A", ""),
            "Trait { #name : #T, #traits : 'T' }");

    assertThat(codebase.problems())
        .map(Problem::message)
        .containsExactly(
            "trait cycle: T uses itself",
            "inheritance cycle: A inherits from B, which inherits from A",
            "inheritance cycle: B inherits from A, which inherits from B");
    assertThat(codebase.classes()).noneMatch(each -> codebase.hierarchy().understands(each, "m"));
  }
}
