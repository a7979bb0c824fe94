package dev.curryleaf.toolkit.docs;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.collection.LengthsFn.hasLength;
import static dev.curryleaf.toolkit.collection.SearchesFn.first;
import static dev.curryleaf.toolkit.collection.SequencesFn.filter;
import static dev.curryleaf.toolkit.number.ArithmeticFn.remainder;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isEqualTo;

import dev.curryleaf.function.Piped;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The toolkit's generic and overloaded forms compose without a type argument. */
final class ComposingTest {
  @Test
  void aFunctionFeedsAPredicate() {
    assertThat(
            IntStream.range(1, 9).filter(remainder(4).satisfies(isEqualTo(0))).sum())
        .isEqualTo(12);
    assertThat(LongStream.range(1, 9)
            .filter(remainder(4L).satisfies(isEqualTo(0L)))
            .sum())
        .isEqualTo(12);
  }

  @Test
  void theValueGivesEachFormItsType() {
    List<String> words = List.of("milk", "tea", "jam");
    List<String> shortWords = Piped.of(words).then(filter(hasLength(3))).get();
    Optional<String> head =
        Piped.of(words).then(filter(hasLength(3))).then(first()).get();
    assertThat(shortWords).containsExactly("tea", "jam").inOrder();
    assertThat(head).hasValue("tea");
  }
}
