package crcbot.facts;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The facts that one method shows. */
class MethodFactsTest {
  @Test
  void aConstructorAnswersANewInstance() {
    assertThat(
            seen(
                Constructor.class,
                "class of: some [ ^ self new setItems: some; yourself ]",
                "class find: aKey [ ^ Carts at: aKey ]",
                "class forget [ self new ]",
                "setItems: some [ items := some ]"))
        .extracting(each -> each.method().selector(), Constructor::variables)
        .containsExactly(tuple("of:", List.of("items")));
  }

  @Test
  void aSharedInstanceIsCreatedOnFirstUse() {
    assertThat(
            seen(
                SharedInstance.class,
                "class current [ ^ Current ifNil: [ Current := self new ] ]",
                "class cache [ ^ Cache ifNil: [ Cache := Dictionary new ] ]"))
        .extracting(SharedInstance::variable)
        .containsExactly("Current");
  }

  @Test
  void anEntryPointIsSeenOnlyIfTheReceiverIsKnown() {
    Facts facts =
        Found.facts(
            cart("checkOut [ ^ 1 + 1 ]", "weighAll [ ^ 1 + 1 ]", "unused [ ^ 1 + 1 ]"),
            tonel("ShopTill", "Object", "", "sell: x [ ShopCart new checkOut. x weighAll ]"));
    assertThat(facts.all(EntryPoint.class))
        .extracting(each -> each.method().selector(), EntryPoint::certainty)
        .containsExactly(tuple("checkOut", Certainty.SEEN), tuple("weighAll", Certainty.INFERRED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          m: x [ items add: x ] @ ADD
          m: x [ items remove: x ifAbsent: [ ]. self changed ] @ REMOVE
          m: x [ ^ items detect: [ :i | i code = x ] ifNone: [ nil ] ] @ DETECT_BY_OR_NIL
          m [ ^ items select: [ :i | i isFree ] ] @ SELECT
          m: x [ ^ items sortedBy: x ] @ FORWARD
          m: x [ x ifNil: [ ^ self ]. items add: x ] @
          m: x [ items add: x copy ] @
          m: x [ ^ items detect: [ :i | i code = x ] ifNone: [ self default ] ] @
          m [ items isNil ] @
          """)
  void anOperationIsTheWholeTruth(String method, Operation.Access access) {
    assertThat(seen(Operation.class, method))
        .extracting(Operation::access)
        .isEqualTo(access == null ? List.of() : List.of(access));
  }

  @Test
  void equalityIsKnownOnlyIfNothingElseCounts() {
    String compare = "= other [ ^ self class = other class and: [ items = other items ";
    assertThat(seen(Equality.class, compare + "] ]"))
        .extracting(Equality::variables)
        .containsExactly(List.of("items"));
    assertThat(seen(Equality.class, compare + "and: [ self total = other total ] ] ]")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          m [ lock critical: [ ] ] @ LOCK @ lock
          m [ [ self run ] fork ] @ FORK @
          m [ ^ self ffiCall: #(int cart_size (void * handle)) ] @ FFI_CALLOUT @ cart_size
          m [ <primitive: 60> ^ 0 ] @ PRIMITIVE @
          m [ <compilerOptions: #(+ optionLongIvarAccessBytecodes)> ] @ COMPILER_OPTIONS @ #(+ optionLongIvarAccessBytecodes)
          m [ self shouldNotImplement ] @ REFUSAL @
          m [ self deprecated: 'Use n'. ^ self n ] @ DEPRECATION @
          """)
  void aMechanismNamesItsDetail(String method, Mechanism.Technique technique, String detail) {
    assertThat(seen(Mechanism.class, method))
        .extracting(Mechanism::technique, Mechanism::detail)
        .containsExactly(tuple(technique, detail == null ? "" : detail));
  }

  @Test
  void aMessageThatOnlySoundsLikeAMechanismIsNone() {
    assertThat(seen(Mechanism.class, "m [ items fork. items ifNil: [ self deprecated: 'x' ] ]"))
        .isEmpty();
  }

  @Test
  void aDefaultIsAssignedOnEveryPath() {
    assertThat(seen(Default.class, "initialize [ items := 20. self ok ifTrue: [ lock := true ] ]"))
        .extracting(Default::variable, Default::source)
        .containsExactly(tuple("items", "20"));
  }

  @Test
  void aLabelIsKnownByWhatItIsSentTo() {
    assertThat(
            seen(
                Label.class,
                "initializePresenters [ items := self newButton. lock := self newLabel label: 'Total' ]",
                "connect [ items label: 'Pay'. SpStringTableColumn title: 'Price' evaluated: #price ]",
                "initializeWindow: w [ w title: 'Till'. self newDialog title: 'Sure' ]"))
        .extracting(Label::place, Label::text)
        .containsExactly(
            tuple(Label.Place.BUTTON, "Pay"),
            tuple(Label.Place.COLUMN, "Price"),
            tuple(Label.Place.WINDOW_TITLE, "Till"));
  }

  @Test
  void aCapabilityNeedsAMethodThatWorks() {
    assertThat(
            seen(
                Capability.class,
                "class menu: b [ <worldMenu> b item: #Till ]",
                "do: b [ self shouldNotImplement ]",
                "class asJson [ ^ 1 + 1 ]"))
        .extracting(Capability::service)
        .containsExactly(Capability.Service.WORLD_MENU);
  }

  @Test
  void anEnumerationRunsItsBlock() {
    assertThat(seen(Capability.class, "do: b [ items do: b ]")).hasSize(1);
    assertThat(seen(Capability.class, "do: b [ self later: (items do: b) ]")).isEmpty();
  }

  @Test
  void aWorkloadCountsTheMethodsReachedThroughSelf() {
    assertThat(
            seen(
                Workload.class,
                "run [ self a. items other ]",
                "a [ self b; items ]",
                "b [ 1 + 1 ]",
                "other [ 1 + 1 ]",
                "items [ ^ items ]"))
        .extracting(each -> each.method().selector(), Workload::reached, Workload::percent)
        .containsExactly(tuple("run", 3, 75));
  }

  @Test
  void aConstructorThatSendsAnUnknownMessageIsNone() {
    assertThat(
            seen(
                Constructor.class,
                "class of: x [ ^ self new fillWith: x; yourself ]",
                "class empty [ ^ self of: nil ]"))
        .isEmpty();
  }

  @Test
  void aCacheIsFilledOnFirstUseAndCleared() {
    String getter = "items [ ^ items ifNil: [ items := self load ] ]";
    assertThat(seen(Cache.class, getter, "flush [ items := nil ]"))
        .extracting(Cache::variable, each -> each.reset().selector())
        .containsExactly(tuple("items", "flush"));
    assertThat(seen(Cache.class, getter)).isEmpty();
    assertThat(seen(Cache.class, "items [ ^ items ]", "flush [ items := nil ]")).isEmpty();
  }

  @Test
  void aPrimitivesFallbackIsNoConstant() {
    assertThat(seen(Constant.class, "limit [ ^ 20 ]", "size [ <primitive: 62> ^ 0 ]"))
        .extracting(Constant::source)
        .containsExactly("20");
  }

  @Test
  void aProductIsAnsweredOnEveryPath() {
    assertThat(
            Found.seen(
                Product.class,
                cart("bill [ ^ ShopBill new ]", "tab [ items ifNil: [ ^ nil ]. ^ ShopBill new ]"),
                tonel("ShopBill", "Object", "")))
        .extracting(each -> each.method().selector(), Product::className)
        .containsExactly(tuple("bill", "ShopBill"));
  }

  private static <F extends Fact> List<F> seen(Class<F> kind, String... methods) {
    return Found.seen(kind, cart(methods));
  }

  private static String cart(String... methods) {
    return tonel("ShopCart", "Object", "items lock", methods);
  }
}
