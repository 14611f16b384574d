package crcbot.writer.sections;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.narration.Study;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyMessagesTest {
  private static final String MURKY = "[ self a b do: [ :x | x c d. x e f ] ]";

  @Test
  void aMessageOfWhichNothingCanBeSaidIsListedOnlyIfItIsNeeded() {
    String cart =
        tonel("ShopCart", "Object", "items", "pop [ ^ items removeLast ]", "tally " + MURKY);
    String pop = "pop - Remove and answer the last of my items.";
    assertThat(
            entriesOfFirst(
                cart,
                tonel("ShopTill", "Object", "", "sell [ ShopCart new pop ]"),
                tonel("ShopFile", "Object", "", "tally [ ^ 1 ]", "show [ self tally ]")))
        .containsExactly(pop);
    assertThat(
            entriesOfFirst(
                cart, tonel("ShopTill", "Object", "", "sell [ ShopCart new pop; tally ]")))
        .containsExactly(pop, "tally - ");
  }

  @Test
  void aConstructorThatSendsAnUnknownMessageIsNotDescribed() {
    String maker = "class on: anOrder [ ^ self new order: anOrder ]";
    assertThat(
            entriesOfFirst(tonel("ShopCart", "Object", "order", maker, "order: x [ order := x ]")))
        .anyMatch(entry -> entry.contains("Create an instance"));
    assertThat(entriesOfFirst(tonel("ShopCart", "Object", "order", maker)))
        .noneMatch(entry -> entry.contains("Create an instance"));
  }

  @Test
  void aHelperGivesWayToTheMessageThatUsesIt() {
    assertThat(
            entriesOfFirst(
                tonel(
                    "ShopCart",
                    "Object",
                    "items count",
                    "wipe [ count := count - 1 ]",
                    "checkOut [ items removeAll. self wipe ]")))
        .containsExactly("checkOut - Empty my items and decrement my count.");
  }

  @Test
  void forwardersShareOneEntry() {
    assertThat(
            entriesOfFirst(
                tonel(
                    "ShopFront",
                    "Object",
                    "store",
                    "open [ store open ]",
                    "close [ store close ]")))
        .containsExactly("open close - Passed on to my store.");
  }

  @Test
  void aConstructorNamesItsArgumentByTheVariableThatKeepsIt() {
    assertThat(
            entriesOfFirst(
                tonel(
                    "ShopReceipt",
                    "Object",
                    "result",
                    "class for: aResut [ ^ self new setUp: aResut ]",
                    "setUp: x [ result := x ]")))
        .contains("ShopReceipt class>>#for: - Create an instance for the given result.");
  }

  @Test
  void aClassSideEntryPointTellsWhatTheInstanceIsToDo() {
    assertThat(
            entriesOfFirst(
                tonel(
                    "ShopWindow",
                    "Object",
                    "cart",
                    "class openOn: aCart [ ^ self new cart: aCart; open ]",
                    "cart: aCart [ cart := aCart ]")))
        .contains(
            "ShopWindow class>>#openOn: - Create an instance on the given cart, and open it.");
  }

  @Test
  void aClassSideOrderIsNoMereConstructor() {
    assertThat(
            entriesOfFirst(
                tonel(
                    "ShopSign",
                    "Object",
                    "",
                    "class installIn: aWindow [ | s | s := self new window: aWindow. aWindow at: 1 put: s. ^ s ]")))
        .noneMatch(entry -> entry.contains("Create an instance"));
  }

  @Test
  void theInheritedTemplateMethodIsListedIfClientsSendIt() {
    String job =
        tonel("ShopJob", "Object", "", "run [ self work ]", "work [ self subclassResponsibility ]");
    String audit = tonel("ShopAudit", "ShopJob", "", "work " + MURKY);
    String entry = "run - Inherited from `ShopJob`; it calls my `#work`.";
    assertThat(entriesOfFirst(audit, job)).doesNotContain(entry);
    assertThat(
            entriesOfFirst(
                audit, job, tonel("ShopTill", "Object", "", "close [ ShopAudit new run ]")))
        .contains(entry);
  }

  @Test
  void anOverrideIsToldByItsOwnBodyBeforeTheWordsThatItInherits() {
    String offer =
        tonel(
            "ShopOffer",
            "Object",
            "",
            "price [ \"Answer what a buyer must pay.\" ^ self subclassResponsibility ]");
    assertThat(
            entriesOfFirst(
                tonel("ShopBundle", "ShopOffer", "items", "price [ ^ items sum: #cost ]"), offer))
        .containsExactly("price - Answer the total cost of my items.");
    assertThat(
            entriesOfFirst(
                tonel("ShopSale", "ShopOffer", "", "price [ ^ self a: 1 b: [ self c ] ]"), offer))
        .containsExactly("price - Answer what a buyer must pay.");
  }

  @Test
  void theMessagesThatPickASubclassShareOneEntry() {
    assertThat(
            entriesOfFirst(
                tonel(
                    "ShopSize",
                    "Object",
                    "",
                    "class small [ ^ ShopSmall new ]",
                    "class large [ ^ ShopLarge new ]"),
                tonel("ShopSmall", "ShopSize", ""),
                tonel("ShopLarge", "ShopSize", "")))
        .containsExactly(
            "ShopSize class>>#small ShopSize class>>#large - Answer an instance of one of my subclasses.");
  }

  @Test
  void aConstructorWhoseSetterIsMissingIsNotDescribed() {
    String constructor = "class price: aPrice [ ^ self new price: aPrice; yourself ]";
    String setter = "price: aPrice [ price := aPrice ]";
    String other = tonel("ShopTag", "Object", "price", setter);
    assertThat(entriesOfFirst(tonel("ShopItem", "Object", "price", constructor, setter), other))
        .anyMatch(entry -> entry.contains("Create an instance"));
    assertThat(entriesOfFirst(tonel("ShopItem", "Object", "price", constructor), other))
        .noneMatch(entry -> entry.contains("Create an instance"));
  }

  @Test
  void aDemoWithoutExampleMethodsListsItsScripts() {
    assertThat(
            entriesOfFirst(
                tonel(
                    "ShopWindowExample",
                    "Object",
                    "",
                    "show [ <script: 'self new show'> self lights open ]",
                    "lights [ ^ self foo bar ]")))
        .containsExactly("show - Can be run from the browser, as a script.");
  }

  private static List<String> entriesOfFirst(String... files) {
    Codebase codebase = Projects.codebase(files);
    Study study = new Study(codebase);
    ClassInfo subject = codebase.find(files[0].split("'", -1)[1]).orElseThrow();
    return KeyMessages.of(Evidence.about(subject, study), study).stream()
        .map(entry -> String.join(" ", entry.names()) + " - " + entry.text())
        .toList();
  }
}
