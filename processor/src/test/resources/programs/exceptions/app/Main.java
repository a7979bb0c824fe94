package app;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.function.CheckedFn1;
import dev.curryleaf.function.CheckedIntPred;
import dev.curryleaf.function.CheckedSink;
import dev.curryleaf.function.Fn1;
import dev.curryleaf.function.ToIntFn;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class Main {
  static void run() throws Exception {
    Fn1<String, CheckedFn1<String, String, IOException>> read = DiskFn.read();
    assertThat(read.apply("/").apply("a")).isEqualTo("/a");
    assertThrows(EOFException.class, () -> DiskFn.read("/").apply(""));
    assertThrows(UncheckedIOException.class, () -> DiskFn.read("/").unchecked().apply(""));

    CheckedIntPred<Exception> isOpen = DiskFn.isOpen();
    assertThat(IntStream.of(79, 80).filter(isOpen.unchecked()).sum()).isEqualTo(80);
    assertThat(DiskFn.isNotOpen().unchecked().toString()).isEqualTo("isNotOpen");
    assertThat(Stream.of("ab").mapToInt(DiskFn.size().unchecked()).sum()).isEqualTo(2);
    ToIntFn<String> quiet = DiskFn.quiet();
    assertThat(quiet.applyAsInt("abc")).isEqualTo(3);

    CheckedSink<String, TimeoutException> raise = DiskFn.raise(TimeoutException::new);
    assertThrows(TimeoutException.class, () -> raise.accept(""));
    assertThrows(EOFException.class, () -> DiskFn.raiseFlipped("", EOFException::new));
    assertThat(DiskFn.<String, EOFException>isFine().test(List.of())).isTrue();
  }
}
