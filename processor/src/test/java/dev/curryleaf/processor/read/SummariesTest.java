package dev.curryleaf.processor.read;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SummariesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Adds. Twice.|Adds.",
        "Takes 1.5 of it, e.g. three. More.|Takes 1.5 of it, e.g. three.",
        "Is {@code a<b> {c}} &lt; <b>$5</b>|Is a<b> {c} < $5",
        "See {@link Map#get(Object, int) this} and {@link #size}.|See this and size.",
        "'Stops here\n @param a Not this.'|Stops here",
        "'First\n\n second.'|First",
        "@return only tags|''",
        "{@return whether {@code n} is odd} More.|Returns whether n is odd.",
        "{@summary Uses Mr. {@link Foo the {@code Foo}}} Not this.|Uses Mr. the Foo.",
        "Splits at {@code a. b} and <code>c. d</code>. More.|Splits at a. b and c. d.",
        "'Finds {@code\n @Inject} fields.'|Finds @Inject fields.",
        "Is {@code {a, {b}}} &#8804; &quot;x&quot;<!-- no -->.|Is {a, {b}} ≤ \"x\".",
        "<p>Runs:<pre>not this</pre>|Runs:",
        "{@inheritDoc}|''",
        "Never closed {@link Foo {@code a|Never closed a"
      })
  void takesTheFirstSentenceAsText(String comment, String sentence) {
    assertThat(Summaries.of(comment)).isEqualTo(sentence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Gives a `List<String>` of **all** the [names][java.lang.String]. More.|Gives a List<String> of all the names.",
        "Keeps `a. *b* [c]` and ``d`e`` whole. More.|Keeps a. *b* [c] and d`e whole.",
        "Sees [String#trim()], [the page](https://example.com/a_(b)) and a[i].|Sees String.trim(), the page and a[i].",
        "Is ***very* much** _so_, with snake_case_names and 2 * 3 * 4.|Is very much so, with snake_case_names and 2 * 3 * 4.",
        "Has \\*stars\\*, {@code *a*} and <https://example.com>.|Has *stars*, *a* and https://example.com.",
        "'Takes one of\n - this\n - that'|Takes one of",
        "'Runs\n ```\n @Test x\n ```'|Runs",
        "{@return whether `n` is *odd*}|Returns whether n is odd."
      })
  void readsMarkdown(String comment, String sentence) {
    assertThat(Summaries.of(Markdown.toHtml(comment))).isEqualTo(sentence);
  }
}
