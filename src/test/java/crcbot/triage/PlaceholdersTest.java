package crcbot.triage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholdersTest {
  private static final String TEMPLATE =
      """
      Please comment me using the following template inspired by Class Responsibility Collaborator (CRC) design:

      For the Class part:  State a one line summary. For example, "I represent a paragraph of text".

      For the Responsibility part: Three sentences about my main responsibilities - what I do, what I know.

      For the Collaborators Part: State my main collaborators and one line about how I interact with them.

      Public API and Key Messages

      - message one
      - message two
      - (for bonus points) how to create instances.

         One simple example is simply gorgeous.

      Internal Representation and Key Implementation Points.

          Instance Variables
      \titems:\t\t<Object>

          Implementation Points""";

  @ParameterizedTest
  @ValueSource(
      strings = {
        TEMPLATE,
        "PLEASE  comment me\nusing the following template",
        "A Cart is xxxxxxxxx.\n\nInstance Variables\n\titems:\t\t<Object>\n\nitems\n\t- xxxxx",
        "This class has not yet been commented.",
        "Main comment stating the purpose of this class and relevant relationship to other classes.",
        "TODO",
        "to do: add a class comment!"
      })
  void anUnfilledTemplateHoldsNothingOfAPerson(String comment) {
    assertThat(Placeholders.isPlaceholder(comment)).isTrue();
    assertThat(Placeholders.personsText(comment)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I am a to-do list.",
        "TODO: drop the cache once prices are stable.",
        "I hold goods.\n\nPublic API and Key Messages\n\nImplementation Points",
        "For the Class part: I hold what one customer will buy, until the till takes it.\n- message one"
      })
  void realTextIsKeptWhole(String comment) {
    assertThat(Placeholders.isPlaceholder(comment)).isFalse();
    assertThat(Placeholders.personsText(comment)).isEqualTo(comment);
  }

  @Test
  void whatAPersonAddedToATemplateSurvivesWithItsHeading() {
    String comment = "I hold goods.\n" + TEMPLATE.replace("<Object>", "<Bag> of goods");

    assertThat(Placeholders.isPlaceholder(comment)).isTrue();
    assertThat(Placeholders.personsText(comment))
        .isEqualTo("I hold goods.\n\n    Instance Variables\n\titems:\t\t<Bag> of goods");
  }

  @Test
  void aSentenceThatSharesALineWithTheTemplateSurvives() {
    assertThat(Placeholders.personsText("This class has not yet been commented. Ask sales."))
        .isEqualTo("Ask sales.");
    assertThat(
            Placeholders.personsText(
                "For the Class part: State the name of the class with one line description: For example, I'm xxx the root of the hierarchy of visitor objects. I hold goods."))
        .isEqualTo("I hold goods.");
  }
}
