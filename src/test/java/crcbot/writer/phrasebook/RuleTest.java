package crcbot.writer.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTest {
  private static final Map<String, String> KNOWN =
      Map.of("thing", "order", "things", "orders", "deed", "add and remove my items", "flag", "");

  private static final Facts FACTS =
      new Facts() {
        @Override
        public Optional<String> get(String name) {
          return Optional.ofNullable(KNOWN.get(name));
        }

        @Override
        public boolean holds(String test, String argument) {
          return test.equals("has") && argument.equals("at:put:");
        }
      };

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -> hold {thing}                              ; hold order
          -> hold {none|things|thing}                  ; hold orders
          -> hold {a:thing} and {a:things}             ; hold an order and the orders
          -> hold {pl:thing}                           ; hold orders
          -> am one that {s:deed}                      ; am one that adds and removes its items
          -> let them {their:deed}                     ; let them add and remove their items
          -> wait[ for {none}]                         ; wait
          -> wait[ for {none}| on {none|thing}| here]  ; wait on order
          has:do:|at:put: flag !none -> wait           ; wait
          -> hold {none}                               ;
          has:do: -> wait                              ;
          !has:do:|at:put: -> wait                     ;
          flag none -> wait                            ;
          """)
  void aRuleGivesItsPhraseOnlyIfItsConditionsAndBlanksAreMet(String rule, String phrase) {
    assertThat(new Rule(rule).apply(FACTS)).isEqualTo(Optional.ofNullable(phrase));
  }
}
