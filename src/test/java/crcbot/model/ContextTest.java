package crcbot.model;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContextTest {
  @Test
  void tellsOfTheClassItsSuperclassClientsAndTests() {
    Codebase codebase = Projects.codebase(Shop.with(Shop.CART));
    List<Context.Part> parts =
        Context.of(
            codebase, codebase.find("Cart").orElseThrow(), "A basket.", ModelRun.FALLBACK.card());

    assertThat(
            parts.stream()
                .map(part -> "== " + part.title() + "\n" + part.text() + "\n")
                .collect(Collectors.joining()))
        .isEqualTo(
            """
            == definition
            Class {
            \t#name : 'Cart',
            \t#superclass : 'Container',
            \t#instVars : [ 'items', 'discount' ],
            \t#package : 'Shop'
            }
            == existing comment
            A basket.
            == comment of the superclass
            I am the root of what holds goods.
            == relatives
            Superclasses: Container, Object
            == methods
            Cart >> initialize [ items := OrderedCollection new. discount := 0 ]

            Cart >> addItem: anItem [ "See https://shop.example/carts" items add: anItem ]

            Cart class >> forCustomer: aCustomer [ ^ self new ]

            Cart >> total [ ^ (items sum: #price) - discount ]

            Cart >> checkOut [ items ifEmpty: [ EmptyCart signal ]. ^ Receipt for: self ]
            == clients
            Till >> open [ openCart := Cart new ]
            == other implementors
            #total - Receipt
            == tests
            CartTest >> testTotal [ self assert: Cart new total equals: 0 ]
            == static analysis
            I am the fallback.
            """);
  }

  @Test
  void aHugeClassWithManyClientsStaysWithinTheBudgetAndKeepsItsKeyMessages() {
    String padding = "\n\tself yourself.".repeat(120);
    List<String> files = new ArrayList<>();
    files.add(
        tonel(
            "Cart",
            "Container",
            IntStream.range(0, 600).mapToObj(i -> "slot" + i).collect(Collectors.joining(" ")),
            IntStream.range(0, 500)
                .mapToObj(i -> "message" + i + " [" + padding + "]")
                .toArray(String[]::new)));
    files.add(Projects.commented("Long. ".repeat(2000), tonel("Container", "Object", "")));
    for (int i = 0; i < 200; i++) {
      files.add(tonel("Client" + i, "Cart", "", "message0 [" + padding + "\nCart new ]"));
      files.add(tonel("Client" + i + "Test", "TestCase", "", "test [ Cart new." + padding + "]"));
    }
    Codebase codebase = Projects.codebase(files.toArray(String[]::new));
    ClassInfo cart = codebase.find("Cart").orElseThrow();
    List<Card.Entry> key = List.of(new Card.Entry("message499", "Long. ".repeat(2000)));
    Card evidence = new Card("I.", List.of(), List.of(), key, "", List.of(), List.of());

    String request =
        Prompt.request(cart, Context.of(codebase, cart, "Long. ".repeat(2000), evidence));

    assertThat(request.length()).isBetween(40_000, 50_000);
    assertThat(request).contains("Cart >> message499 [", "[...]", " more]");
    assertThat(request).as("a long client is cut around its use").contains("\nCart new ]");
  }
}
