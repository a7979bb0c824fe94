package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Judged;
import dev.curryleaf.engine.harness.Pause;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code keepIf} and {@code lifetime}, on each kind of host. */
@ParameterizedClass
@MethodSource("declarations")
class KeepIfAndLifetimeTest {
  private static final long WRITE_LIMIT = 1_000;

  private final AtomicLong now = new AtomicLong();
  private final Pause pause = new Pause();
  private final CachedMethod cached;

  KeepIfAndLifetimeTest(Declaration declaration) {
    cached = declaration.create();
    cached.useClock(now::get);
  }

  static List<Declaration> declarations() {
    return Combinations.onEveryHost(memoized().keepIf().lifetime().expireAfterWrite(WRITE_LIMIT));
  }

  static Stream<Judged> unkept() {
    return Stream.of(
        Judged.unwanted(),
        Judged.lasting(0),
        Judged.lasting(-1),
        new Judged(() -> true, () -> Duration.ofSeconds(Long.MIN_VALUE)));
  }

  @ParameterizedTest
  @MethodSource("unkept")
  void resultThatIsNotKeptStillReachesWaiters(Judged result) throws Exception {
    Caller first = pause.computing(cached, "k", key -> result);
    Caller waiter = Caller.waiting(() -> cached.get("k"));
    pause.release();
    assertThat(first.result()).isSameInstanceAs(result);
    assertThat(waiter.result()).isSameInstanceAs(result);
    assertThat(cached.size()).isEqualTo(0);
    assertThat(cached.get("k")).isEqualTo(2);
    assertThat(cached.get("k")).isEqualTo(2);
  }

  @Test
  void eachResultLastsAsLongAsItSaysUpToTheWriteLimit() throws Exception {
    cached.get("endless", key -> new Judged(() -> true, ChronoUnit.FOREVER::getDuration));
    cached.get("long", key -> Judged.lasting(100));
    cached.get("brief", key -> Judged.lasting(10));
    Map.of(9L, 3, 10L, 2, 99L, 2, 100L, 1, WRITE_LIMIT - 1, 1, WRITE_LIMIT, 0).entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(sizeAt -> {
          now.set(sizeAt.getKey());
          assertThat(cached.peek("long").isPresent()).isEqualTo(now.get() < 100);
          assertThat(cached.size()).isEqualTo(sizeAt.getValue());
        });
  }

  @Test
  void eachIsAskedOnceAndNeverAboutNull() throws Exception {
    AtomicInteger questions = new AtomicInteger();
    cached.body = key -> key.equals("null") ? null : Judged.whenAsked(questions::incrementAndGet);
    for (String key : List.of("k", "k", "null", "null")) {
      cached.get(key);
    }
    assertThat(questions.get()).isEqualTo(2);
    assertThat(cached.runs.get()).isEqualTo(2);
  }

  @Test
  void nullLifetimeIsReportedAndFreesTheKey() throws Exception {
    var thrown = assertThrows(
        NullPointerException.class,
        () -> cached.get("k", key -> new Judged(() -> true, () -> null)));
    assertThat(thrown).hasMessageThat().contains("lifetime");
    assertThat(cached.get("k")).isEqualTo(2);
  }
}
