package crcbot.facts;

import static crcbot.testing.Projects.tonel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What a class owes to, and expects of, its hierarchy and its framework. */
class ContractTest {
  private static final String OFFER =
      tonel(
          "ShopOffer",
          "Object",
          "",
          "rate [ ^ self subclassResponsibility ]",
          "apply [ ^ self rate * 2 ]",
          "label [ ^ 'offer' ]",
          "check [ self isOld ifTrue: [ self subclassResponsibility ] ]");
  private static final String SALE =
      tonel("ShopSale", "ShopOffer", "", "rate [ ^ 5 ]", "label [ ^ super label , '!' ]");

  @Test
  void aHookIsRequiredOrOverriddenBySeveral() {
    assertThat(Found.seen(Hook.class, OFFER, SALE))
        .extracting(hook -> hook.method().selector(), Hook::required, Hook::callers)
        .containsExactly(tuple("rate", true, List.of("apply")));
    assertThat(Found.seen(Hook.class, OFFER, SALE, tonel("ShopGift", "ShopOffer", "", "label [ ]")))
        .extracting(hook -> hook.method().selector(), Hook::required)
        .contains(tuple("label", false));
  }

  @Test
  void aRedefinitionFulfilsOrExtends() {
    assertThat(Found.seen(Redefinition.class, SALE, OFFER))
        .extracting(
            each -> each.replaced().toString(), Redefinition::fulfils, Redefinition::callsSuper)
        .containsExactly(
            tuple("ShopOffer>>#rate", true, false), tuple("ShopOffer>>#label", false, true));
  }

  @Test
  void aTraitsRequirementIsAHookThatItsUserFulfils() {
    String trait =
        "Trait { #name : 'TPriced', #package : 'Shop' }\n"
            + "TPriced >> price [ self explicitRequirement ]\n";
    String user =
        "Class { #name : 'ShopPen', #superclass : 'Object', #traits : 'TPriced' }\n"
            + "ShopPen >> price [ ^ 2 ]\n";
    assertThat(Found.seen(Hook.class, trait, user)).singleElement().returns(true, Hook::required);
    assertThat(Found.seen(Redefinition.class, user, trait))
        .singleElement()
        .returns(true, Redefinition::fulfils);
  }

  @Test
  void aRoleComesFromTheSuperclassesAndNotTheName() {
    assertThat(
            Found.seen(
                Role.class, tonel("ShopBroke", "ShopFault", ""), tonel("ShopFault", "Error", "")))
        .singleElement()
        .returns(Role.Framework.ERROR, Role::framework);
    assertThat(Found.seen(Role.class, tonel("ShopError", "Object", ""))).isEmpty();
  }

  @Test
  void aClassOfExamplesHasRunnableOnes() {
    assertThat(
            Found.seen(
                Role.class,
                tonel("ShopExamples", "Object", "", "a [ <gtExample> ^ 1 ]", "exampleB [ ^ 2 ]")))
        .singleElement()
        .returns(Role.Framework.EXAMPLES, Role::framework);
    assertThat(
            Found.seen(Role.class, tonel("ShopExamples", "Object", "", "a [ ^ 1 ]", "b [ ^ 2 ]")))
        .isEmpty();
  }

  @Test
  void aVisitIsKnownOnlyFromASoleAcceptor() {
    String visitor = tonel("ShopCounter", "Object", "", "visitPen: aPen [ ^ 1 ]");
    String pen = tonel("ShopPen", "Object", "", "accept: v [ ^ v visitPen: self ]");
    assertThat(Found.seen(Visit.class, visitor, pen))
        .extracting(Visit::visited)
        .containsExactly("ShopPen");
    assertThat(Found.seen(Visit.class, visitor, pen, pen.replace("ShopPen", "FarmPen"))).isEmpty();
  }
}
