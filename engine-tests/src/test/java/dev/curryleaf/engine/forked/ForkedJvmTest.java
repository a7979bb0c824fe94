package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.GeneratedClasses;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs this package's programs, each in a JVM with a small heap and stack. One that fails throws.
 */
class ForkedJvmTest {
  @TempDir
  Path folder;

  @Test
  @Tag("long")
  void boundedCacheStaysSmall() throws Exception {
    GeneratedClasses.compile(MillionKeys.DECLARATIONS);
    run(MillionKeys.class, "-Xmx16m", "-XX:TieredStopAtLevel=1");
  }

  @Test
  @Tag("long")
  void manyKeysWithOneHashCodeAreFound() throws Exception {
    GeneratedClasses.compile(OneHashCode.DECLARATIONS);
    run(OneHashCode.class, "-Xmx64m");
  }

  @Test
  void overflowInDeepRecursionLeavesNoKeyStuck() throws Exception {
    run(DeepRecursion.class, "-Xmx32m", "-XX:TieredStopAtLevel=1");
  }

  @Test
  void overflowOfInterpretedCodeLeavesTheCacheSound() throws Exception {
    GeneratedClasses.compile(Workload.DECLARATIONS);
    run(OverflowAtEveryPoint.class, "-Xint");
  }

  @Test
  @Tag("long")
  void overflowOfCompiledCodeLeavesTheCacheSound() throws Exception {
    GeneratedClasses.compile(Workload.DECLARATIONS);
    run(OverflowAtEveryPoint.class, "-Xmx32m");
  }

  @Test
  @Tag("long")
  void fullHeapLeavesTheCacheSound() throws Exception {
    GeneratedClasses.compile(Workload.DECLARATIONS);
    run(OutOfMemoryAtEveryPoint.class, "-Xmx12m");
  }

  @Test
  void hitsAllocateNothing() throws Exception {
    GeneratedClasses.compile(Combinations.ofValues());
    run(HitsAllocateNothing.class, "-Xint");
  }

  @Test
  void lazyPropertiesAllocateNothingAndSurviveOverflow() throws Exception {
    run(LazyProperties.class, "-Xint");
  }

  @Test
  void refreshesStartNoThreadEarlyAndLetTheJvmExit() throws Exception {
    GeneratedClasses.compile(StalledRefresh.DECLARATIONS);
    run(StalledRefresh.class, "-XX:TieredStopAtLevel=1");
  }

  private void run(Class<?> program, String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xss512k",
        "-XX:+UseSerialGC",
        "-Dcurryleaf.long=" + Combinations.LONG,
        GeneratedClasses.REUSE_OPTION));
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
    Path log = folder.resolve("log");
    Process process = new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
    try {
      assertWithMessage("ended").that(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertWithMessage("%s", Files.readString(log)).that(process.exitValue()).isEqualTo(0);
    } finally {
      process.destroyForcibly();
    }
  }
}
