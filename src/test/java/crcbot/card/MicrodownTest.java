package crcbot.card;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class MicrodownTest {
  @Property(seed = "7", tries = 300)
  void everyBinarySelectorIsOneCodeSpan(
      @ForAll
          @StringLength(min = 1, max = 4)
          @Chars({'\\', '*', '~', '%', '<', '>', ',', '|', '&', '@', '=', '/', '+', '-', '?', '!'})
          String selector) {
    String line = Microdown.code("#" + selector) + " and " + Microdown.code("#next");
    assertThat(Microdown.codeSpans(line)).containsExactly("#" + selector, "#next");
    assertThat(Microdown.traps(line)).isEmpty();
  }

  @Property(seed = "7", tries = 300)
  void escapedTextHoldsNoMarkup(
      @ForAll
          @StringLength(max = 12)
          @Chars({'a', ' ', '\\', '`', '_', '~', '$', '*', '%', '[', ']', '(', '{', '!'})
          String text) {
    String escaped = Microdown.escape(text);
    assertThat(Microdown.traps(escaped)).isEmpty();
    assertThat(Microdown.codeSpans(escaped)).isEmpty();
    assertThat(escaped.replaceAll("\\\\(.)", "$1")).isEqualTo(text);
  }

  @Test
  void onlyWhatWouldBeMarkupIsEscaped() {
    assertThat(Microdown.escape("10% of a*b")).isEqualTo("10% of a*b");
    assertThat(Microdown.escape("a*b*c")).isEqualTo("a\\*b\\*c");
    assertThat(Microdown.escapeAroundCode("`a_b` is_not_c")).isEqualTo("`a_b` is\\_not\\_c");
  }

  @Test
  void aLastBackslashDoesNotHideTheBacktick() {
    assertThat(Microdown.code("#\\")).isEqualTo("`#\\ `");
    assertThat(Microdown.code("#\\\\")).isEqualTo("`#\\\\`");
    assertThat(Microdown.traps("`#\\` and more")).isNotEmpty();
  }
}
