package dev.curryleaf.toolkit.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapesTest {
  @Test
  void escapesHtml() {
    assertThat(Escapes.escapeHtml("<a b='é\">&amp;"))
        .isEqualTo("&lt;a b=&apos;é&quot;&gt;&amp;amp;");
    assertThat(Escapes.escapeHtmlText("<'\">")).isEqualTo("&lt;'\"&gt;");
  }

  @Test
  void unescapesInOnePass() {
    assertThat(Escapes.unescapeHtml(
            "&amp;lt; &#36;1 &#X1F600; &eacute;&nbsp;&bsol; &#150; &fjlig; &#0000000000065;"))
        .isEqualTo("&lt; $1 😀 é\u00A0\\ – fj A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?a=1&copy=2",
        "&nosuch;",
        "&#;",
        "&#x;",
        "&#0;",
        "&#xD800;",
        "&#x110000;",
        "&#4294967361;",
        "&"
      })
  void leavesWhatIsNoReference(String text) {
    assertThat(Escapes.unescapeHtml(text)).isEqualTo(text);
  }

  @Test
  void encodesUrlParts() {
    assertThat(Escapes.percentEncode("a b+*~é😀")).isEqualTo("a%20b%2B%2A~%C3%A9%F0%9F%98%80");
    assertThat(Escapes.formEncode("a b+%20")).isEqualTo("a+b%2B%2520");
    assertThat(assertThrows(IllegalArgumentException.class, () -> Escapes.percentEncode("a\uD83D")))
        .hasMessageThat()
        .contains("at index 1");
  }

  @Test
  void encodesNamesTooAndLeavesOutNulls() {
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put("q&", "a b");
    parameters.put("gone", null);
    parameters.put("n", 20.0);
    parameters.put("f", 0.1f);
    assertThat(Escapes.percentEncodeParameters(parameters)).isEqualTo("q%26=a%20b&n=20&f=0.1");
    assertThat(Escapes.formEncodeParameters(parameters)).startsWith("q%26=a+b&");
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.of(
            "&", "amp", ";", "#", "39", "<", "'", "\"", "%", "20", "+", " ", "é", "😀", "$", "\\")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "23", tries = 500)
  void escapingCanBeUndone(@ForAll("awkward") String text) {
    assertThat(Escapes.unescapeHtml(Escapes.escapeHtml(text))).isEqualTo(text);
    assertThat(URLDecoder.decode(Escapes.percentEncode(text), StandardCharsets.UTF_8))
        .isEqualTo(text);
    assertThat(URLDecoder.decode(Escapes.formEncode(text), StandardCharsets.UTF_8))
        .isEqualTo(text);
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void everyOrdinaryValueHasItsQueryForm() {
    assertThat(query(new String[] {"a", null, "b"})).isEqualTo("v=a&v=b");
    assertThat(query(new double[] {1, 2.5})).isEqualTo("v=1&v=2.5");
    assertThat(query(Optional.of(List.of(Optional.empty(), OptionalInt.of(1), 'c'))))
        .isEqualTo("v=1&v=c");
    assertThat(query(Optional.empty()) + query(Set.of())).isEmpty();
    assertThat(
            query(List.of(new BigDecimal("1E+2"), new BigDecimal("1e-7"), new BigDecimal("1.50"))))
        .isEqualTo("v=100&v=0.0000001&v=1.50");
    assertThat(query(List.of(Path.of("a"), new char[] {'h', 'i'}, Thread.State.NEW, new Date(0))))
        .isEqualTo("v=a&v=hi&v=NEW&v=1970-01-01T00%3A00%3A00Z");
  }

  @Test
  void aValueWithNoQueryFormIsRefused() {
    record Id(int number) {}
    for (Object value : List.of(
        Map.of(),
        List.of(List.of(1)),
        new int[][] {{1}},
        new byte[1],
        new Object(),
        new Id(1),
        Stream.of(1))) {
      assertThat(assertThrows(IllegalArgumentException.class, () -> query(value)))
          .hasMessageThat()
          .startsWith("the parameter \"v\" holds a ");
    }
  }

  private static String query(Object value) {
    return Escapes.percentEncodeParameters(Map.of("v", value));
  }
}
