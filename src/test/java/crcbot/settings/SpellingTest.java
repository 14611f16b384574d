package crcbot.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "shopcart, ShopCart",
    "ShopCrat, ShopCart",
    "ShopCarts, ShopCart",
    "Cart, ShopCart",
    "Till, ''",
    "ShopDoor, ''",
    "LendingDesk, ''",
    "Zeppelin, ''",
    "B, ''"
  })
  void onlyALikelyCandidateIsOffered(String typed, String meant) {
    assertThat(
            Spelling.nearest(typed, List.of("A", "ShopCart", "ShopTill", "BankTill", "LendingBook"))
                .orElse(""))
        .isEqualTo(meant);
  }
}
