package crcbot.writer.sections;

import static crcbot.writer.sections.Sections.gotchas;
import static crcbot.writer.sections.Sections.plain;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GotchasTest {
  @Test
  void aForkInACallbackIsNotTheMethodsOwn() {
    assertThat(gotchas(plain("ShopTill", "", "start [ [ self sell ] fork ]")))
        .isEqualTo("- `#start` forks a process.");
    assertThat(gotchas(plain("ShopTill", "", "wire [ self onClick: [ [ self sell ] fork ] ]")))
        .isEmpty();
  }

  @Test
  void aFailingCheckIsNoSurprise() {
    assertThat(
            gotchas(
                plain(
                    "ShopTill",
                    "name",
                    "validate [ name ifNil: [ self error: 'none' ]. self log ]")))
        .isEmpty();
  }

  @Test
  void equalityIsToldWholeOrNotAtAll() {
    assertThat(
            gotchas(
                plain(
                    "ShopTill",
                    "id",
                    "= other [ ^ self class = other class and: [ id = other id ] ]")))
        .isEqualTo("- Equality compares `id`.");
    assertThat(
            gotchas(
                plain(
                    "ShopTill",
                    "id",
                    "= other [ ^ self name = other name and: [ id = other id ] ]")))
        .isEmpty();
  }
}
