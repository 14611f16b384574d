package crcbot.card;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Codebase;
import crcbot.facts.FactFinder;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import crcbot.triage.Section;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimCheckTest {
  private static final Codebase CODEBASE =
      Projects.codebase(
          Shop.CART.replace("#package", "#traits : 'TPriced',\n\t#package"),
          Shop.CONTAINER,
          Shop.RECEIPT,
          Shop.TILL,
          Projects.tonel("Store", "Object", "door", "build [ door := Door new. door store: self ]"),
          Projects.tonel(
              "Door", "Object", "in", "store: it [ in := it ]", "spare [ ^ in class new ]"),
          Projects.tonel("Shelf", "Object", "row", "fill [ row := Row new. row sort; isMorph ]"),
          Projects.tonel("Row", "Object", "", "sort [ ]", "isMorph [ ^ false ]", "hook [ ]"),
          Projects.tonel("GiftCart", "Cart", "", "total [ ^ 0 ]"),
          Projects.tonel("CartView", "SpPresenter", "", "model [ ^ Model new ]"),
          "Trait { #name : 'TPriced', #package : 'Shop' }\nTPriced >> price [ ^ 0 ]\n");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Cart     | I am a subclass of `Container`.
          Cart     | I am a `Container` that sums, and I use the trait `TPriced`.
          Cart     | I am a `Receipt` factory, and I am a `Till`'s basket.
          Cart     | `Container`: my superclass.
          Cart     | `Till`: my superclass's owner.
          Cart     | My subclass `GiftCart` is free, and `GiftCart` overrides `#total`.
          Cart     | I implement `#total` and `#price`, and I inherit `#clear` from `Container`.
          Cart     | I am a trait collector; see `Container>>#clear` and `Cart class>>#forCustomer:`.
          Cart     | `items` - a `Collection` of goods; I keep a `Receipt` in `items`.
          Cart     | `discount` is a `Number`, and `Till` creates me and holds me in `openCart`.
          Till     | `openCart` - a `Container`.
          GiftCart | I inherit from `Container`.
          CartView | I am a kind of `Model`.
          TPriced  | I am a trait for goods.
          Till     | I create and own a `Cart`. `Cart`: I create it.
          Cart     | I am created and held by a `Till`, and I create a `Till` report.
          Cart     | I create a `Warehouse`, I never own a `Till`, and I hold a `Till`'s goods.
          Door     | I hold a `Store`, and I create a `Store`.
          Cart     | I keep `items` in a `Collection`, and I keep `discount` in a `Dictionary`.
          GiftCart | I am a direct subclass of `Cart`, and I override `#total`.
          Row      | I override `#isMorph` and `#hook`.
          """)
  void trueOrUndecidableClaimsPass(String subject, String sentence) {
    assertThat(faults(subject, sentence)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Cart     | I am a subclass of `Till`.              | Cart does not inherit from Till
          Cart     | I am a concrete subclass of Till.       | Cart does not inherit from Till
          Cart     | I am a `Receipt` that grows.            | Cart does not inherit from Receipt
          Cart     | I inherit from `OrderedCollection`.     | Cart does not inherit from OrderedCollection
          Cart     | `Till`: my superclass.                  | the superclass of Cart is Container, not Till
          GiftCart | I fill my superclass `Container`.       | the superclass of GiftCart is Cart, not Container
          Cart     | My subclasses `GiftCart` and `Till` do. | Till does not inherit from Cart
          Cart     | `Container`: a subclass that is empty.  | Container does not inherit from Cart
          Cart     | I am the superclass of `Receipt`.       | Receipt does not inherit from Cart
          Cart     | `Till` is a subclass of `Container`.    | Till does not inherit from Container
          Cart     | I am a trait that sums.                 | Cart is a class, not a trait
          TPriced  | I am an abstract class for goods.       | TPriced is a trait, not a class
          Cart     | `Receipt`: the trait that I answer.     | Receipt is a class, not a trait
          Till     | I use the trait `TPriced`.              | Till does not inherit from TPriced
          Cart     | I override `#total` and `#clear`.       | Cart does not define #clear; Container does
          Cart     | See `Cart>>#clear`.                     | Cart does not define #clear; Container does
          Cart     | `Till` implements `#total`.             | Till does not define #total
          Cart     | `items` - a `Dictionary` of goods.      | items holds an instance of OrderedCollection, not of Dictionary
          Till     | I keep a `Receipt` in `openCart`.       | openCart holds an instance of Cart, not of Receipt
          Till     | `openCart` is an `Array`.               | openCart holds an instance of Cart, not of Array
          Cart     | `Till`: holds me in `items`.            | Till has no variable items
          Cart     | `Receipt`: creates me and prints.       | the code shows that Cart creates Receipt, not the reverse
          Till     | `Cart` owns me.                         | the code shows that Till holds Cart, not the reverse
          Cart     | `Till`: I create and own it.            | the code shows that Till creates Cart, not the reverse
          Cart     | I create and hold a `Till`.             | the code shows that Till creates Cart, not the reverse
          Cart     | I own a `Till`.                         | the code shows that Till holds Cart, not the reverse
          Row      | I hold my `Shelf`.                      | the code shows that Shelf holds Row, not the reverse
          Till     | I am owned by a `Cart`.                 | the code shows that Till holds Cart, not the reverse
          Till     | I am created by `Cart`.                 | the code shows that Till creates Cart, not the reverse
          Cart     | I keep `items` in a `Dictionary`.       | items holds an instance of OrderedCollection, not of Dictionary
          Row      | I override `#sort`.                     | Row inherits no #sort to override
          Cart     | I am a direct subclass of `Object`.     | the superclass of Cart is Container, not Object
          Till     | `GiftCart` is a direct subclass of `Container`. | the superclass of GiftCart is Cart, not Container
          Container | My direct subclass `GiftCart` is free. | the superclass of GiftCart is Cart, not Container
          Cart     | I inherit `#total` from `Container`.    | Container does not define #total
          """)
  void contradictedClaimsFail(String subject, String sentence, String fault) {
    assertThat(faults(subject, sentence)).containsExactly(fault);
  }

  private static List<String> faults(String subject, String sentence) {
    return new ClaimCheck(
            CODEBASE, new FactFinder(CODEBASE).of(CODEBASE.find(subject).orElseThrow()))
        .check(new Card.Item(Section.RESPONSIBILITY, List.of(), sentence));
  }
}
