package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every random signature either gets one of our errors, or compiles clean and agrees with a direct
 * call. {@code -Dfuzz.seeds=100} runs longer, and {@code -Dfuzz.from=7} starts at another seed.
 */
final class RandomSignaturesTest {
  private static final int HOSTS_PER_SEED = Sampling.LONG ? 60 : 15;

  static Stream<Arguments> seeds() {
    long first = Long.getLong("fuzz.from", 3);
    return LongStream.range(first, first + Long.getLong("fuzz.seeds", 1))
        .boxed()
        .flatMap(seed -> Stream.of(Toolchain.values()).map(each -> Arguments.of(seed, each)));
  }

  @ParameterizedTest(name = "seed {0} with {1}")
  @MethodSource("seeds")
  void areRefusedOrAgree(
      long seed, Toolchain toolchain, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
      throws Exception {
    RandomTypes random = new RandomTypes(new Random(seed));
    List<RandomHost> hosts = new ArrayList<>();
    for (int i = 0; i < HOSTS_PER_SEED; i++) {
      hosts.add(RandomHost.of(random, i));
    }

    Outcome outcome = compile(hosts, toolchain, folder.resolve("all"));
    for (Outcome.Message message : outcome.messages()) {
      if (message.kind() == Diagnostic.Kind.ERROR && message.text().startsWith("[curryleaf:")) {
        assertThat(message.text()).doesNotContain("internal-error");
        hosts.removeIf(host -> message.line().endsWith(host.tag()));
      }
    }
    assertThat(hosts.size()).isGreaterThan(HOSTS_PER_SEED * 3 / 4);
    if (hosts.size() < HOSTS_PER_SEED) {
      outcome = compile(hosts, toolchain, folder.resolve("accepted"));
    }

    // The random sources draw warnings of their own; suppressing them could hide the forms' too.
    assertWithMessage("in %s", folder)
        .that(outcome.complaints().stream()
            .filter(m -> m.kind() == Diagnostic.Kind.ERROR || m.generated())
            .limit(10)
            .toList())
        .isEmpty();
    assertWithMessage("%s", outcome.output()).that(outcome.succeeded()).isTrue();
    try (URLClassLoader loader = outcome.loader()) {
      for (RandomHost host : hosts) {
        for (RandomMethod method : host.methods()) {
          new Agreement(host, method, loader).check();
        }
      }
    }
  }

  private static Outcome compile(List<RandomHost> hosts, Toolchain toolchain, Path folder)
      throws IOException {
    Build build = new Build(toolchain, folder).classPath(Build.locationOf(Trace.class));
    if (toolchain == Toolchain.JAVAC) {
      build.options("-Xdoclint:all/protected", "-Xmaxwarns", "100000");
    }
    for (String type : RandomTypes.SUPPORT) {
      build.source("package app; " + type);
    }
    for (RandomHost host : hosts) {
      build.file("app/" + host.name() + ".java", host.source());
    }
    return build.compile();
  }
}
