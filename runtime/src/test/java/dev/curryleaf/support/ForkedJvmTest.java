package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs each of the {@link Ordeals} in a JVM with a small heap and a small stack. */
class ForkedJvmTest {
  @ParameterizedTest
  @CsvSource({
    "millionKeysThroughABoundedCache, -Xmx16m",
    "manyKeysWithOneHashCode, -Xmx64m",
    "overflowInDeepRecursion, -Xmx32m",
    "overflowAtEveryPoint, -Xint",
    "overflowAtEveryPoint, -Xmx32m",
    "outOfMemoryAtEveryPoint, -Xmx12m",
    // Interpreted, so that no allocation is optimized away.
    "hitsAllocateNothing, -Xint"
  })
  void survives(String ordeal, String option, @TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    Process process = new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xss512k",
            "-XX:+UseSerialGC",
            option,
            "-cp",
            System.getProperty("java.class.path"),
            Ordeals.class.getName(),
            ordeal)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
    try {
      assertWithMessage("ended").that(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertWithMessage("%s", Files.readString(log)).that(process.exitValue()).isEqualTo(0);
    } finally {
      process.destroyForcibly();
    }
  }
}
