package crcbot.tonel;

import static crcbot.testing.TonelFiles.HEADER;
import static crcbot.testing.TonelFiles.parsed;
import static crcbot.testing.TonelFiles.problems;
import static crcbot.testing.TonelFiles.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TonelReaderTest {
  @Test
  void readsAHeaderThatMixesVersionsAndDialects() {
    Header header =
        parsed(
                """
                Class {
                  #name : #Cart,
                  'superclass' : 'Object',
                  #traits : 'TA + (TB - {#x})',
                  #type : #weak,
                  #instVars : [ 'items', '#total => ObservableSlot' ],
                  #classVars : [ 'Default' ],
                  #classInstVars : [ #count ],
                  #pools : [ 'Limits' ],
                  #'gs_options' : [ 'dbTransient' ],
                  #vaCategories : { #a : [ 1, -2.5e3, nil, true, Point [ 1, 2 ], @1 ] },
                  #category : 'drag\\'n\\'drop \\u00e9\\\\'
                }
                """)
            .header();

    assertThat(header.name()).isEqualTo("Cart");
    assertThat(header.superclass()).isEqualTo("Object");
    assertThat(header.traitComposition()).isEqualTo("TA + (TB - {#x})");
    assertThat(header.map().text("type")).isEqualTo("weak");
    assertThat(header.instanceVariables())
        .containsExactly(new Slot("items", ""), new Slot("total", "ObservableSlot"));
    assertThat(header.classVariables()).containsExactly(new Slot("Default", ""));
    assertThat(header.classInstanceVariables()).containsExactly(new Slot("count", ""));
    assertThat(header.pools()).containsExactly("Limits");
    assertThat(header.map().text("category")).isEqualTo("drag'n'drop é\\");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#nil", "'nil'", "nil"})
  void aRootClassHasNoSuperclass(String nil) {
    assertThat(parsed("Class { #name : #A, #superclass : " + nil + " }").header().superclass())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void knowsTonelByItsContent(DefinitionKind kind) {
    ReadResult reading =
        TonelReader.read("any.st", (kind.keyword() + "{#name:#A}").getBytes(UTF_8));
    assertThat(((ReadResult.Parsed) reading).file().header().kind()).isEqualTo(kind);
  }

  @Test
  void readsEveryFormOfMethod() {
    TonelFile file =
        parsed(
            HEADER
                + """
                { #category : #'instance creation', #'squeak_changestamp' : 'x 1/2/2003' }
                A class >> at: i "where ["
                  put: x [ ]
                A classSide >> make [ ]
                A >> >> x [ ^ x ]
                A>>,x[]
                A >> array [ ^ #(a ] b) ]
                A >> dollar [ ^ x ifNil: [$$] ]
                A >> quotes [ "don't ]" ^ ']"' , $] , $' , $" , #[1] , #']' ]
                A >> hash [ ^ x = $# or: [ ($#) = #($) (])) ] ]
                """);

    assertThat(file.problems()).isEmpty();
    assertThat(file.methods())
        .map(Method::toString)
        .containsExactly(
            "A class>>#at:put:",
            "A class>>#make",
            "A>>#>>",
            "A>>#,",
            "A>>#array",
            "A>>#dollar",
            "A>>#quotes",
            "A>>#hash");
    assertThat(file.methods().get(0).protocol()).isEqualTo("instance creation");
    assertThat(file.methods().get(0).parameters()).containsExactly("i", "x");
    assertThat(file.methods().get(2).source()).isEqualTo("A >> >> x [ ^ x ]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          A >> m [ 1 ] ]               ==> 2:14 unmatched ']'
          A >> m [ -- don't ]          ==> 2:10 in A>>#m: expected an expression but found '--'
          A >> m [ ^ 'don't' ]         ==> 2:18 in A>>#m: unclosed string
          A >> m [ "open ]             ==> 2:10 in A>>#m: unclosed comment
          A >> m x ifTrue: [ 1 ]. ]    ==> 2:8 expected '[' after the signature of #m
          A >> m [ [ 1 ]               ==> 2:14 in A>>#m: expected ']' but found the end of the method
          A >> m [ 1                   ==> 2:8 in A>>#m: the method's '[' is not closed
          A >> m [ #(1 ]               ==> 2:10 in A>>#m: unclosed literal array
          A >> at: [ ]                 ==> 2:10 expected an argument name but found '['
          { #category 'a' } A >> m [ ] ==> 2:13 expected ':' after the key
          stray words                  ==> 2:1 expected a method: Class >> selector [ ... ]
          """)
  void aFaultyMethodCostsOnlyItself(String faulty, String problem) {
    for (String newline : List.of("\n", "\r\n", "\r")) {
      String text =
          (HEADER + faulty + "\n\n{ #category : 'a' }\nA >> n [ \"isn't\" ^ 'b' ]\n")
              .replace("\n", newline);

      assertThat(problems(read(text))).isEqualTo(problem);
      assertThat(parsed(text).methods())
          .filteredOn(method -> !method.faulty())
          .map(Method::selector)
          .endsWith("n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          ``                           ==> 1:1 the file is empty
          "later"                      ==> 1:8 expected a Class, Trait, Extension or Package definition
          "a "b" c" Class { #name:#A } ==> 1:5 expected a Class, Trait, Extension or Package definition; a " inside the comment must be doubled
          "open Class { #name : #A }   ==> 1:1 the class comment is not closed
          Class { #name : #A           ==> 1:19 in the Class definition: expected ',' or '}'
          Class { #name : A b }        ==> 1:19 in the Class definition: expected ',' or '}'
          Class { #name : 'A }         ==> 1:17 in the Class definition: unclosed string
          Class { #name : '\\q' }      ==> 1:18 in the Class definition: unknown escape in a string
          Trait { }                    ==> 1:1 the Trait definition has no #name
          Class { #name : 'a b' }      ==> 1:1 the #name is not a valid class name
          """)
  void aFileWithoutASoundHeaderIsRefused(String text, String problem) {
    assertThat(read(text)).isInstanceOf(ReadResult.Refused.class);
    assertThat(problems(read(text))).isEqualTo(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P.package/A.class/instance/m.st | accessing m ^ 1                | FILE_TREE
          A.st                            | Object subclass: #A category!  | CHUNK
          scripts/load.st                 | Metacello new load             | OTHER
          src/properties.st               | { #format : #tonel }           | OTHER
          """)
  void otherFormatsAreNoFault(String path, String text, ReadResult.NotTonel format) {
    assertThat(TonelReader.read(path, text.getBytes(UTF_8))).isEqualTo(format);
  }

  @Test
  void conflictMarkersRefuseAFileUnlessTheyAreAString() {
    String conflict = "\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> theirs\n";

    assertThat(problems(read(HEADER + "A >> m [ x" + conflict + "]")))
        .isEqualTo("3:1 unresolved merge conflict");
    assertThat(problems(read("\"" + conflict + "\"\n" + HEADER)))
        .isEqualTo("2:1 unresolved merge conflict");
    assertThat(problems(read("Class {" + conflict + "}")))
        .isEqualTo("2:1 unresolved merge conflict");
    assertThat(read(HEADER + "A >> m [ ^ '" + conflict + "' ]").problems()).isEmpty();
  }

  @Test
  void aCommentLosesBlanksOnlyThroughTheFirstLineBreak() {
    assertThat(parsed("\" \r\n  a \"\"b\"\"\r\n\r\n \"" + HEADER).comment())
        .isEqualTo("  a \"b\"\n");
    assertThat(parsed("\" a \"" + HEADER).comment()).isEqualTo("a");
    assertThat(parsed("\"\"" + HEADER).comment()).isEmpty();
  }

  @Test
  void linesCountFromTheKeyword() {
    assertThat(parsed("\"\na\n\"\n" + HEADER + "\nA >> m [ ]\n").lines()).isEqualTo(3);
    assertThat(parsed(HEADER + "\r\nA >> m [ ]").lines()).isEqualTo(3);
  }
}
