package crcbot.facts;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LinkTest {
  private static final String ITEM = tonel("ShopItem", "Object", "", "weigh [ ^ 1 + 1 ]");

  @Test
  void aNewObjectInAVariableIsCreatedHeldAndSentTo() {
    String cart =
        tonel(
            "ShopCart",
            "Object",
            "item",
            "initialize [ item := ShopItem new ]",
            "total [ ^ item weigh ]");
    assertThat(links(cart, ITEM))
        .containsExactlyInAnyOrder(
            "ShopCart HOLDS ShopItem in ShopCart>>#initialize",
            "ShopCart CREATES ShopItem in ShopCart>>#initialize",
            "ShopCart SENDS ShopItem in ShopCart>>#total");
    assertThat(links(ITEM, cart)).containsExactlyInAnyOrderElementsOf(links(cart, ITEM));
  }

  @Test
  void aCollectionHoldsWhatIsAddedToIt() {
    String cart =
        tonel(
            "ShopCart",
            "Object",
            "items",
            "initialize [ items := OrderedCollection new ]",
            "grow [ items add: ShopItem new ]",
            "total [ items do: [ :each | each weigh ] ]");
    assertThat(links(cart, ITEM))
        .contains(
            "ShopCart COLLECTS ShopItem in ShopCart>>#initialize",
            "ShopCart SENDS ShopItem in ShopCart>>#total")
        .noneMatch(link -> link.contains("OrderedCollection"));
  }

  @Test
  void aSharedSelectorMakesNoLink() {
    String cart =
        tonel(
            "ShopCart",
            "Object",
            "scale",
            "class default [ ^ self new scale: Transcript; yourself ]",
            "scale: anObject [ scale := anObject ]",
            "total [ ^ scale weigh ]");
    assertThat(links(cart, ITEM)).noneMatch(link -> link.contains("ShopItem"));
    assertThat(links(ITEM, cart)).isEmpty();
  }

  @Test
  void aParameterNameAloneGivesAGuess() {
    String cart = tonel("ShopCart", "Object", "item", "item: anItem [ item := anItem ]");
    assertThat(Found.facts(cart, ITEM).all(Link.class))
        .singleElement()
        .returns("ShopItem", Link::to)
        .returns(Certainty.INFERRED, Link::certainty);
  }

  @Test
  void aCallThatPassesOneConfirmsTheName() {
    String cart = tonel("ShopCart", "Object", "item", "carry: anItem [ item := anItem ]");
    String till = tonel("ShopTill", "Object", "", "fill: x [ x carry: ShopItem new ]");
    assertThat(links(cart, ITEM, till))
        .containsExactly("ShopCart HOLDS ShopItem in ShopCart>>#carry:");
    String van = tonel("ShopVan", "Object", "", "carry: aLoad [ ]");
    assertThat(links(cart, ITEM, till, van)).isEmpty();
  }

  @Test
  void aCallThatPassesAnotherClassRefutesTheName() {
    String cart = tonel("ShopCart", "Object", "item", "carry: anItem [ item := anItem ]");
    String till = tonel("ShopTill", "Object", "", "fill [ ShopCart new carry: self ]");
    assertThat(Found.facts(cart, ITEM, till).all(Link.class))
        .noneMatch(link -> link.to().equals("ShopItem"));
  }

  @Test
  void errorsAndAnnouncementsAreToldFromOtherMessages() {
    String cart =
        tonel(
            "ShopCart",
            "Object",
            "announcer",
            "pay [ ShopBroke signal ]",
            "retry [ [ self pay ] on: ShopBroke do: [ ] ]",
            "tell [ announcer announce: ShopPaid new ]",
            "listen [ announcer when: ShopPaid do: [ ] for: self ]",
            "wake [ ShopBell signal. GtkCallback signal: #changed do: [ ] ]");
    assertThat(
            links(
                cart,
                tonel("ShopBroke", "Error", ""),
                tonel("ShopPaid", "Announcement", ""),
                tonel("ShopBell", "Object", "", "class signal [ ]")))
        .contains(
            "ShopCart SIGNALS ShopBroke in ShopCart>>#pay",
            "ShopCart HANDLES ShopBroke in ShopCart>>#retry",
            "ShopCart ANNOUNCES ShopPaid in ShopCart>>#tell",
            "ShopCart SUBSCRIBES ShopPaid in ShopCart>>#listen")
        .noneMatch(link -> link.contains("SIGNALS ShopBell") || link.contains("SIGNALS Gtk"));
  }

  @Test
  void testsAndExamplesAreNoClients() {
    assertThat(
            links(
                ITEM,
                tonel("ShopItemTest", "TestCase", "", "testIt [ ShopItem new weigh ]"),
                tonel("ShopTour", "Object", "", "class example [ ShopItem new weigh ]")))
        .isEmpty();
  }

  private static List<String> links(String... files) {
    return Found.seen(Link.class, files).stream()
        .map(link -> link.from() + " " + link.relation() + " " + link.to() + " in " + link.method())
        .toList();
  }
}
