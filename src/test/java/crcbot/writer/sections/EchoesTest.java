package crcbot.writer.sections;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.Card;
import java.util.List;
import org.junit.jupiter.api.Test;

class EchoesTest {
  private static final Card.Entry CLERK = new Card.Entry("ShopClerk", "creates me in `#open`.");
  private static final Card.Entry PAY = new Card.Entry("pay", "");

  @Test
  void aCollaboratorGoesIfTheLineOnItsMethodNamesIt() {
    Card.Entry made = new Card.Entry("ShopBill", "I create and answer one in `#bill`.");
    Card.Entry told = new Card.Entry("bill", "Answer a new `ShopBill`.");
    assertThat(cleaned("", List.of(CLERK, made), List.of(told)).collaborators())
        .containsExactly(CLERK);
    assertThat(cleaned("", List.of(CLERK, made), List.of(PAY)).collaborators()).contains(made);
    assertThat(cleaned("", List.of(made), List.of(told)).collaborators()).containsExactly(made);
  }

  @Test
  void aKeyMessageGoesIfAResponsibilitySaysTheSame() {
    Card.Entry enabled = new Card.Entry("canBeExecuted", "Answer whether I have a cart.");
    assertThat(
            cleaned("I am enabled only if I have a cart.", List.of(), List.of(PAY, enabled))
                .keyMessages())
        .containsExactly(PAY);
    assertThat(
            cleaned("I am enabled only if I am open.", List.of(), List.of(PAY, enabled))
                .keyMessages())
        .contains(enabled);
  }

  @Test
  void forwardersGoOnlyIfAllOfThemWereNamed() {
    String duty = "I delegate `#open`, `#close` and `#count` to my till.";
    Card.Entry named = new Card.Entry(List.of("open", "close"), "Passed on to my till.");
    Card.Entry more = new Card.Entry(List.of("open", "audit"), "Passed on to my till.");
    assertThat(cleaned(duty, List.of(), List.of(PAY, named)).keyMessages()).containsExactly(PAY);
    assertThat(cleaned(duty, List.of(), List.of(PAY, more)).keyMessages()).contains(more);
    assertThat(cleaned(duty, List.of(), List.of(named)).keyMessages()).containsExactly(named);
  }

  private static Card cleaned(
      String duty, List<Card.Entry> collaborators, List<Card.Entry> keyMessages) {
    return Echoes.removedFrom(
        new Card(
            "I sell.",
            duty.isEmpty() ? List.of() : List.of(duty),
            collaborators,
            keyMessages,
            "",
            List.of(),
            List.of()));
  }
}
