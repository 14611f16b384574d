package crcbot.smalltalk;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.BraceArray;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          a b + c d k: e f * g l: h    ==> (((a b) + (c d)) k:l: ((e f) * g) h)
          a + b * c                    ==> ((a + b) * c)
          a + (b * c)                  ==> (a + (b * c))
          x:=y := 1                    ==> x:=y:=1
          x _ 1                        ==> x:=1
          _a_b é1 変数                 ==> ((_a_b é1) 変数)
          2sqrt                        ==> (2 sqrt)
          2e                           ==> (2 e)
          a-1                          ==> (a - 1)
          a - -1                       ==> (a - -1)
          1@-2                         ==> (1 @ -2)
          1.foo                        ==> 1. foo
          a ~~>= b ÷ c ± d × e · f     ==> (((((a ~~>= b) ÷ c) ± d) × e) · f)
          a || b                       ==> (a || b)
          a b; + 1; k: 2; c d          ==> cascade((a b); (a + 1); (a k: 2); ((a c) d))
          . a.. b. ^ c.                ==> a. b. ^c
          {}. {1. a b.}                ==> {}. {1. (a b)}
          []. [:a]. [:a :b | ]         ==> [||]. [a||]. [a b||]
          [:a || t | t]                ==> [a|t|t]
          [:a:b| [ | t | ^ t ] ]       ==> [a b||[|t|^t]]
          || a                         ==> a
          "x" a "y" b "z"              ==> (a b)
          x @env1:foo                  ==> (x foo)
          x @ env1                     ==> (x @ env1)
          Pool::Name + ##(1 + 2)       ==> (Pool::Name + (1 + 2))
          `#(a (b #(1 -2)) #[1] $) 'x' nil at:put: ; ] + )` ==> `#(a #(b #(1 -2))  ) x nil at:put: ; ] +)`
          `#(int f(char *s, int n))`   ==> `#(int f #(char * s , int n))`
          """)
  void parses(String source, String tree) {
    Body body = Parser.body(source);
    assertThat(body.error()).isNull();
    assertThat(show(body.statements(), ". ")).isEqualTo(tree);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "16rFF", "16r-1F", "-16r1F", "36rZZ", "2r1.01", "2r1e4", "1e-3", "1d2", "1.5s2", "3s",
        "1_000", "16#10"
      })
  void readsANumberWhole(String number) {
    assertThat(Parser.body(number).statements())
        .containsExactly(new Literal(LiteralKind.NUMBER, number, 0, number.length()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '`',
      value = {
        "#a:b: SYMBOL a:b:",
        "#+ SYMBOL +",
        "#|| SYMBOL ||",
        "`#'a b'` SYMBOL `a b`",
        "##a SYMBOL a",
        "$' CHARACTER '",
        "$\" CHARACTER \"",
        "$$ CHARACTER $",
        "`$ ` CHARACTER ` `",
        "$😀 CHARACTER 😀",
        "'it''s' STRING it's",
        "'\"' STRING \"",
        "true BOOLEAN true",
        "nil NIL nil",
        "`#[16rC0 1]` BYTE_ARRAY ``"
      })
  void readsALiteral(String source, LiteralKind kind, String value) {
    assertThat(Parser.body(source).statements())
        .containsExactly(new Literal(kind, value, 0, source.length()));
  }

  @Test
  void pragmasStandBeforeOrAfterTemporaries() {
    Body body =
        Parser.body(
            """
            "Say ""hi"" now" <primitive: 60 error: ec><script> | a b |
            <compilerOptions: #(- optInlineIf)> <protected primitive: -1> "later" ^ a < b
            """);

    assertThat(body.error()).isNull();
    assertThat(body.comment()).isEqualTo("Say \"hi\" now");
    assertThat(body.temporaries()).containsExactly("a", "b");
    assertThat(body.pragmas())
        .map(pragma -> pragma.selector() + show(pragma.arguments(), " "))
        .containsExactly(
            "primitive:error:60 ec", "script", "compilerOptions:#(- optInlineIf)", "primitive:-1");
    assertThat(Parser.body("a. \"not about the method\" b").comment()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          a +         ==> 3 expected an expression but found the end of the method
          a 1         ==> 2 expected a message or '.' but found '1'
          (a          ==> 2 expected ')' but found the end of the method
          [a          ==> 2 expected ']' but found the end of the method
          {a          ==> 2 expected '}' but found the end of the method
          a; b        ==> 1 expected a message before ';'
          a b; 1      ==> 5 expected a message after ';' but found '1'
          | a 1       ==> 4 expected '|' after the temporaries but found '1'
          [:a b]      ==> 4 expected '|' after the block arguments but found 'b'
          <a: 1 b     ==> 6 expected '>' after the pragma but found 'b'
          nil := 1    ==> 4 expected a message or '.' but found ':='
          a: 1        ==> 0 expected an expression but found 'a:'
          a , 'b      ==> 4 unclosed string
          a "b        ==> 2 unclosed comment
          ^ #(a       ==> 2 unclosed literal array
          ^ #[a]      ==> 4 expected a byte or ']' but found 'a'
          ^ $         ==> 2 expected a character after $
          a § b       ==> 2 expected a message or '.' but found U+00A7
          """)
  void saysWhereAndWhyItFails(String source, String error) {
    SyntaxError found = Parser.body(source).error();
    assertThat(found.offset() + " " + found.reason()).isEqualTo(error);
  }

  @Test
  void anErrorCostsOnlyItsStatement() {
    assertThat(show(Parser.body("a b. c + . d e. ) . f").statements(), ". "))
        .isEqualTo("(a b). (d e). f");
  }

  @Test
  void referencesLeaveOutDataAndLocals() {
    Body body =
        Parser.body(
            "| Temp | \"Said\" Arg , Temp , 'Text' , #Sym , #(Lit). [ :Each | Each go ]. Each stop; go. Real new");
    assertThat(References.in(List.of("Arg"), body))
        .isEqualTo(new References(List.of("Each", "Real"), List.of(",", "go", "stop", "new")));
  }

  @Test
  void aVariableIsFreeUntilItHasAValue() {
    assertThat(FreeVariables.of(Parser.body("| a b | a := b. a do: [ :c | c + d ]. c. self")))
        .containsExactly("b", "d", "c", "self");
  }

  private static String show(List<? extends Node> nodes, String separator) {
    return nodes.stream().map(ParserTest::show).collect(Collectors.joining(separator));
  }

  private static String show(Node node) {
    if (node instanceof Send send) {
      return ("("
                  + show(send.receiver())
                  + " "
                  + send.selector()
                  + " "
                  + show(send.arguments(), " "))
              .strip()
          + ")";
    } else if (node instanceof Block block) {
      return "[%s|%s|%s]"
          .formatted(
              String.join(" ", block.parameters()),
              String.join(" ", block.temporaries()),
              show(block.statements(), ". "));
    } else if (node instanceof Cascade cascade) {
      return "cascade(" + show(cascade.messages(), "; ") + ")";
    } else if (node instanceof Assignment assignment) {
      return assignment.target().name() + ":=" + show(assignment.value());
    } else if (node instanceof Return answer) {
      return "^" + show(answer.value());
    } else if (node instanceof BraceArray array) {
      return "{" + show(array.elements(), ". ") + "}";
    } else if (node instanceof LiteralArray array) {
      return "#(" + show(array.elements(), " ") + ")";
    }
    return node instanceof Literal literal ? literal.value() : ((Variable) node).name();
  }
}
