package crcbot.testing;

import static crcbot.testing.Projects.commented;
import static crcbot.testing.Projects.tonel;

/** A small project in which only {@code Cart} needs a comment, and a good card for it. */
public final class Shop {
  public static final String CART =
      tonel(
          "Cart",
          "Container",
          "items discount",
          "class forCustomer: aCustomer [ ^ self new ]",
          "initialize [ items := OrderedCollection new. discount := 0 ]",
          "addItem: anItem [ \"See https://shop.example/carts\" items add: anItem ]",
          "total [ ^ (items sum: #price) - discount ]",
          "checkOut [ items ifEmpty: [ EmptyCart signal ]. ^ Receipt for: self ]");
  public static final String CONTAINER =
      commented(
          "I am the root of what holds goods.", tonel("Container", "Object", "owner", "clear [ ]"));
  public static final String RECEIPT =
      tonel("Receipt", "Object", "amount", "class for: aCart [ ^ self new ]", "total [ ^ amount ]");
  public static final String TILL =
      tonel("Till", "Object", "openCart", "open [ openCart := Cart new ]");
  public static final String WAREHOUSE = tonel("Warehouse", "Object", "", "restock [ ]");
  public static final String CART_TEST =
      tonel("CartTest", "TestCase", "", "testTotal [ self assert: Cart new total equals: 0 ]");

  public static final String REPLY =
      """
      {"opening": "I collect what a customer is about to buy.",
       "responsibilities": ["I add up prices, less my discount."],
       "collaborators": [{"name": "Receipt", "text": "I create one at the end."}],
       "keyMessages": [{"names": ["checkOut"], "text": "Answer a `Receipt`; fail if I am empty."}],
       "example": "",
       "variables": [{"names": ["items"], "text": "what was added, in order"}],
       "implementationPoints": ["My total is never cached."]}
      """;
  public static final String COMMENT =
      """
      I collect what a customer is about to buy.

      Responsibility:
      - I add up prices, less my discount.

      Collaborators:
      - `Receipt`: I create one at the end.

      Public API and Key Messages:
      - `#checkOut` - Answer a `Receipt`; fail if I am empty.

      Internal Representation:
      - `items` - what was added, in order

      Implementation Points:
      - My total is never cached.""";

  private Shop() {}

  /** The project, with this text for {@code Cart}. */
  public static String[] with(String cart) {
    return new String[] {cart, CONTAINER, RECEIPT, TILL, WAREHOUSE, CART_TEST};
  }
}
