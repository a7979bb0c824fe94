package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.PrimStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class PrimToPrim2FnTest {
  private static final PrimBox ONE = (prim) 1.0f;
  private static final PrimToPrim2Fn NEXT = n -> convert(n + 1);

  private static prim2 convert(Number n) {
    return n.prim2Value();
  }

  @Test
  void fitsPrimitiveAndBoxedStreams() {
    assertThat(PrimStream.of(1).mapToPrim2(NEXT).sum()).isEqualTo(convert(2));
    assertThat(Stream.of(ONE).mapToPrim2(NEXT).sum()).isEqualTo(convert(2));
    assertThat(Stream.of(ONE).map(NEXT).toList()).containsExactly(convert(2));
    assertThat(NEXT.apply(1)).isEqualTo(convert(2));
    PrimOp twice = n -> n * 2;
    assertThat(twice.andThen(NEXT).apply(ONE)).isEqualTo(convert(3));
  }

  @Test
  void theCheckedFormPassesResultsAndFailuresOn() throws IOException {
    CheckedPrimToPrim2Fn<IOException> positive = n -> {
      if (n <= 0) {
        throw new IOException("not positive");
      }
      return convert(n);
    };
    assertThat(positive.apply(1)).isEqualTo(convert(1));
    assertThat(positive.apply(ONE)).isEqualTo(convert(1));
    assertThat(positive.unchecked().apply(1)).isEqualTo(convert(1));
    assertThrows(UncheckedIOException.class, () -> positive.unchecked().apply(0));
  }
}
