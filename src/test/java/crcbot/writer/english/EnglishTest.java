package crcbot.writer.english;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnglishTest {
  @ParameterizedTest
  @CsvSource({
    "parseHTTPHeader, parse HTTP header",
    "targetUrl, target URL",
    "knownURLs, known URLs",
    "webSocketUrl, WebSocket URL",
    "request_seq, request sequence number",
    "at:put:, at put",
    "maxArgs, max arguments"
  })
  void splitsIdentifiers(String identifier, String words) {
    assertThat(Words.of(identifier).text()).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource({
    "dueDate, true",
    "numberOfLines, true",
    "readVersion, true",
    "encoding, true",
    "isOpen, false",
    "wrapped, false",
    "removeAll, false",
    "itfs, false",
    "includes, false",
    "visible, false"
  })
  void knowsANounFromOtherNames(String identifier, boolean noun) {
    assertThat(Words.of(identifier).isNoun()).isEqualTo(noun);
  }

  @ParameterizedTest
  @CsvSource({
    "entry, entries",
    "key, keys",
    "class, classes",
    "child, children",
    "cache, caches",
    "index, indexes",
    "status, statuses",
    "metadata, metadata"
  })
  void formsPluralsAndBack(String singular, String plural) {
    assertThat(Words.of(singular).plural().text()).isEqualTo(plural);
    assertThat(Words.of(plural).singular().text()).isEqualTo(singular);
  }

  @ParameterizedTest
  @CsvSource({
    "an, event",
    "a, user",
    "an, unknown key",
    "an, hour",
    "a, URL",
    "an, `RSBox`",
    "an, `SpPresenter`",
    "a, `Stream`",
    "a, `DAPClient`",
    "a, `STONReader`",
    "an, x scale"
  })
  void choosesTheArticleBySound(String article, String phrase) {
    assertThat(Grammar.withArticle(phrase)).isEqualTo(article + " " + phrase);
  }

  @ParameterizedTest
  @CsvSource({"copy, copies", "flush, flushes", "undo, undoes", "write, writes"})
  void conjugatesBothWays(String base, String thirdPerson) {
    assertThat(Grammar.thirdPerson(base)).isEqualTo(thirdPerson);
    assertThat(Grammar.baseForm(thirdPerson)).contains(base);
  }

  @ParameterizedTest
  @CsvSource({"CopyOnWriteStore, copy-on-write store", "BackendJS, JS backend", "BTree, B-tree"})
  void speaksCompounds(String identifier, String spoken) {
    assertThat(Words.of(identifier).asSpoken().text()).isEqualTo(spoken);
  }

  @Test
  void setsNestedListsApartWithAComma() {
    assertThat(Grammar.list(List.of("a", "b", "c"))).isEqualTo("a, b and c");
    assertThat(Grammar.list(List.of("a and b", "c"))).isEqualTo("a and b, and c");
    assertThat(Grammar.some(List.of("a", "b", "c"), 2, "more")).isEqualTo("a, b and more");
  }

  @ParameterizedTest
  @CsvSource({
    "recieve, true",
    "vakue, true",
    "accroding, true",
    "receives, false",
    "copied, false",
    "stopping, false",
    "reopened, false",
    "saxophone, false"
  })
  void tellsASlipFromAnInflectionOrARareWord(String word, boolean slip) {
    assertThat(Spelling.isSlip(word)).isEqualTo(slip);
  }
}
