package crcbot.tonel;

import static crcbot.testing.TonelFiles.HEADER;
import static crcbot.testing.TonelFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static final String NESTING = "nesting is deeper than the limit of 200 levels";

  static Stream<Arguments> limits() {
    return Stream.of(
        limit(NESTING, 199, n -> method("(".repeat(n) + "1" + ")".repeat(n))),
        limit(NESTING, 200, n -> method("[".repeat(n) + "]".repeat(n))),
        limit(NESTING, 200, n -> method("#" + "(".repeat(n) + ")".repeat(n))),
        limit(NESTING, 199, n -> method("a := ".repeat(n) + "1")),
        limit(NESTING, 200, n -> "Class { #name : #A, #a : " + "[".repeat(n) + "]".repeat(n) + "}"),
        limit(
            "an expression chains more than the limit of 1000 messages",
            999,
            n -> method("a" + " b".repeat(n))),
        limit(
            "the method has more than the limit of 1000000 tokens",
            999_999,
            n -> method(".".repeat(n))),
        limit(
            "the file has more than the limit of 100000 methods",
            100_000,
            n -> HEADER + "A>>m[]".repeat(n)),
        limit(
            "too many syntax errors to read on; the first is at line 2",
            1000,
            n -> HEADER + "A>>m[+]\n".repeat(n)),
        limit(
            "the #name is longer than the limit of 1000 characters",
            1000,
            n -> "Class { #name : #" + "A".repeat(n) + " }"),
        limit(
            "the list has more than the limit of 10000 entries",
            10_000,
            n -> "Class { #name : #A, #instVars : [ #a" + ", #a".repeat(n - 1) + " ] }"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("limits")
  void aFileIsReadUpToEachLimitAndRefusedPastIt(
      String message, int most, IntFunction<String> file) {
    assertThat(read(file.apply(most))).isInstanceOf(ReadResult.Parsed.class);
    ReadResult past = read(file.apply(most + 1));
    assertThat(past).isInstanceOf(ReadResult.Refused.class);
    assertThat(past.problems()).map(Problem::message).containsExactly(message);
  }

  private static Arguments limit(String message, int most, IntFunction<String> file) {
    return arguments(message, most, file);
  }

  private static String method(String body) {
    return HEADER + "A >> m [ " + body + " ]";
  }
}
