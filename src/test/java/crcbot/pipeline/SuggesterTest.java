package crcbot.pipeline;

import static crcbot.testing.Projects.commented;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.card.Card;
import crcbot.codebase.Progress;
import crcbot.settings.Settings;
import crcbot.source.TreeDiff;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import crcbot.triage.Finding;
import crcbot.writer.Author;
import crcbot.writer.CardWriter;
import crcbot.writer.WrittenCard;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SuggesterTest {
  private static final String CARD =
      "I collect goods.\n\nPublic API and Key Messages:\n- `#total` - Sum up.";

  private final List<String> asked = Collections.synchronizedList(new ArrayList<>());
  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  private Analysis analysis;

  @Test
  void aMissingCommentBecomesAnInsertionAtTheTop() throws IOException {
    Suggestion suggestion = only(Shop.CART);

    assertThat(suggestion.updatedBytes()).asString(UTF_8).isEqualTo(commented(CARD, Shop.CART));
    assertThat(suggestion.edit())
        .isEqualTo(new LineEdit(1, List.of(), LineEdit.lines(commented(CARD, ""))));
  }

  @Test
  void aPlaceholderGoesButAPersonsWordsStay() throws IOException {
    assertThat(only(commented("TODO", Shop.CART)).comment()).isEqualTo(CARD);
    assertThat(only(commented("A Cart is xxxxxxxxx.\nAsk sales.", Shop.CART)).comment())
        .isEqualTo("Ask sales.\n\n" + CARD);
  }

  @Test
  void aMisplacedCommentIsMovedWithoutAWriter() throws IOException {
    String misplaced =
        Shop.CART.replace("\t#package", "\t#comment : 'It\\'s a \"cart\".',\n\t#package");

    assertThat(only(misplaced).updatedBytes())
        .asString(UTF_8)
        .isEqualTo(commented("It's a \"cart\".", Shop.CART));
    assertThat(only(commented("On top.", misplaced)).comment())
        .isEqualTo("On top.\n\nIt's a \"cart\".");
    assertThat(only(commented("It's a \"cart\".", misplaced)).comment())
        .isEqualTo("It's a \"cart\".");
    assertThat(asked).isEmpty();
  }

  @Test
  void anEmptyMisplacedKeyOfASkippedClassStillGoes() throws IOException {
    String small = "Class { #name : #Cart, #comment : '' }\nCart >> total [ ]\n";
    assertThat(only(small).updatedBytes())
        .asString(UTF_8)
        .isEqualTo(commented(CARD, small.replace(", #comment : ''", "")));
  }

  @Test
  void aWriterThatCrashesCostsOnlyThatClass() throws IOException {
    Analysis cart = Analysis.of(Projects.tree(Shop.CART), Settings.DEFAULTS, Progress.NONE);
    CardWriter crashing =
        (subject, personsText) -> {
          throw new IllegalStateException("odd");
        };
    Suggester suggester = new Suggester(cart, (codebase, settings) -> crashing, warnings::add);

    assertThat(suggester.suggest(cart.candidates(), 5, Progress.NONE)).isEmpty();
    assertThat(warnings).singleElement().asString().contains("Cart", "IllegalStateException");
  }

  @Test
  void anAcceptedCardIsNotOfferedAgainEvenWhenAskedFor() throws IOException {
    Suggester suggester = suggester(commented(CARD, Shop.CART));
    assertThat(analysis.candidates()).isEmpty();
    assertThat(suggester.suggest(analysis.named("Cart").get(0))).isEmpty();
  }

  @Test
  void anInvalidCardIsWithheldAndTheNextClassTakesItsPlace() throws IOException {
    Suggester suggester =
        suggester(
            Shop.CART.replace("Cart", "Bag").replace("total", "sum"),
            Shop.CART,
            Shop.CART.replace("Cart", "Trolley"));

    assertThat(suggester.suggest(analysis.candidates(), 1, Progress.NONE))
        .map(suggestion -> suggestion.finding().name())
        .containsExactly("Cart");
    assertThat(asked).containsExactly("Bag", "Cart");
    assertThat(warnings)
        .containsExactly(
            "src/Shop/Bag.class.st: no comment offered for Bag: Bag does not understand #total");
  }

  @Test
  void earlierWordingHoldsOnlyWhileItIsTrueAndKeepsAPersonsText() throws IOException {
    Suggester suggester = suggester(commented("Ask sales.", Shop.CART));
    Finding cart = analysis.named("Cart").get(0);
    String earlier = "Ask sales.\n\n" + CARD.replace("collect", "gather");

    assertThat(suggester.revalidate(cart, earlier, Author.MODEL).map(Suggestion::comment))
        .hasValue(earlier);
    assertThat(suggester.revalidate(cart, CARD, Author.MODEL)).isEmpty();
    assertThat(suggester.revalidate(cart, earlier.replace("total", "sum"), Author.MODEL)).isEmpty();
    assertThat(asked).isEmpty();
  }

  @Test
  void aChangeNarrowsTheCandidatesToTouchedClasses() throws IOException {
    String trolley = Shop.CART.replace("Cart", "Trolley");
    suggester(Shop.CART, trolley);
    Analysis change =
        analysis.since(
            Projects.tree(Shop.CART), new TreeDiff(Set.of("src/Shop/Trolley.class.st"), Set.of()));

    assertThat(change.candidates()).map(Finding::name).containsExactly("Trolley");
    assertThat(change.coverage()).isEqualTo(analysis.coverage());
  }

  @Test
  void aPersonsSentenceReplacesOurOpeningWhateverItNames() throws Exception {
    Suggester suggester = suggester(Shop.CART);
    Suggestion offer = suggester.suggest(analysis.candidates(), 1, Progress.NONE).get(0);

    Suggestion described =
        suggester.describe(offer.finding(), offer.comment(), offer.author(), " I feed\n`Nowhere`.");

    assertThat(described.comment())
        .isEqualTo(CARD.replace("I collect goods.", "I feed `Nowhere`."));
  }

  @Test
  void aLineEditIsTheSmallestRunOfLines() {
    assertThat(LineEdit.between("a\r\nb\r\nc", "a\r\nx\r\ny\r\nc"))
        .isEqualTo(new LineEdit(2, List.of("b\r\n"), List.of("x\r\n", "y\r\n")));
    assertThat(LineEdit.between("a\rb", "x\ra\rb"))
        .isEqualTo(new LineEdit(1, List.of("a\rb"), List.of("x\ra\rb")));
  }

  private Suggestion only(String file) throws IOException {
    List<Suggestion> suggestions = suggester(file).suggest(analysis.candidates(), 5, Progress.NONE);
    assertThat(suggestions).hasSize(1);
    return suggestions.get(0);
  }

  private Suggester suggester(String... files) throws IOException {
    analysis = Analysis.of(Projects.tree(files), Settings.DEFAULTS, Progress.NONE);
    List<Card.Entry> messages = List.of(new Card.Entry("total", "Sum up."));
    CardWriter writer =
        (subject, personsText) -> {
          asked.add(subject.name());
          return new WrittenCard(
              new Card(
                  "I collect goods.", List.of(), List.of(), messages, "", List.of(), List.of()),
              Author.STATIC);
        };
    return new Suggester(analysis, (codebase, settings) -> writer, warnings::add);
  }
}
