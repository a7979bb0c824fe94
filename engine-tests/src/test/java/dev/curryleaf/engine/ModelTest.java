package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingString;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Judged;
import dev.curryleaf.engine.harness.Logs;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random calls, failures, operations of the handle, refreshes and time, beside a plain map. */
class ModelTest {
  private static final long NEVER = 1L << 50;
  private static final int MAX_SIZE = 15;
  private static final List<UnaryOperator<Declaration>> ATTRIBUTES = List.of(
      method -> method.maxSize(MAX_SIZE),
      method -> method.expireAfterWrite(150),
      method -> method.expireAfterAccess(80),
      method -> method.refreshAfterWrite(30),
      Declaration::keepIf,
      Declaration::lifetime);

  /** A result that the cache should have, or, if it is bounded, may have. */
  private static final class Held {
    final Judged result;
    final long written;
    long used;
    boolean refreshRequested;

    Held(Judged result, long now) {
      this.result = result;
      written = now;
      used = now;
    }
  }

  private record Refresh(Object key, Held replaces, Runnable task) {}

  @RegisterExtension
  final Logs logs = new Logs();

  private final Map<Object, Held> model = new HashMap<>();

  /** The same, and results that have expired or been evicted with nothing in their place. */
  private final Map<Object, Held> latest = new HashMap<>();

  private final List<Refresh> refreshes = new ArrayList<>();
  private final Queue<Runnable> submitted = new ArrayDeque<>();
  private Declaration declaration;
  private CachedMethod cached;
  private Random random;
  private long now;
  private long hits;
  private long misses;

  /** What the method gave at its last run, or null if it failed. */
  private Judged computed;

  static Stream<Arguments> runs() {
    List<Declaration> declarations = Combinations.of(memoized().stats(), ATTRIBUTES);
    int seeds = Combinations.LONG ? 10 : 5;
    return IntStream.range(0, seeds * declarations.size())
        .mapToObj(seed -> Arguments.of(declarations.get(seed / seeds), seed));
  }

  @ParameterizedTest(name = "{0}, seed {1}")
  @MethodSource("runs")
  void cacheAgreesWithAMap(Declaration declared, int seed) throws Exception {
    declaration = declared;
    random = new Random(seed);
    cached = declaration.create();
    long clockOrigin = seed % 2 == 0 ? random.nextLong() : Long.MAX_VALUE - 500;
    cached.useClock(() -> clockOrigin + now);
    cached.handle().useExecutor(submitted::add);
    cached.body = key -> {
      computed = random.nextInt(8) == 0 ? null : newResult();
      return Optional.ofNullable(computed).orElseThrow(IOException::new);
    };
    for (int step = 0; step < 2_000; step++) {
      now += random.nextInt(3);
      model.values().removeIf(this::hasExpired);
      step();
      assertThat(submitted).isEmpty();
    }
    assertThat(cached.stats().misses()).isEqualTo(misses);
    assertThat(cached.stats().hits()).isEqualTo(hits);
  }

  private void step() throws Exception {
    int n = random.nextInt(30);
    Object key = n % 2 == 0 ? collidingString(n) : (Object) (n << 20);
    int action = random.nextInt(200);
    if (action == 0) {
      cached.clear();
      forget(any -> true);
    } else if (action < 3) {
      Predicate<Object> matches = other -> other.equals(key) || other.hashCode() % 3 == 1;
      cached.invalidateIf(matches);
      forget(matches);
    } else if (action < 18) {
      cached.invalidate(key);
      forget(key::equals);
    } else if (action < 33) {
      Judged result = newResult();
      cached.put(key, result);
      forget(key::equals);
      keep(key, result);
    } else if (action < 45) {
      peek(key);
    } else if (action < 55) {
      List.copyOf(model.keySet()).forEach(this::peek);
      assertThat(cached.size()).isEqualTo(model.size());
      assertThat(cached.size()).isAtMost(isBounded() ? MAX_SIZE : NEVER);
    } else if (action < 80) {
      runARefresh();
    } else {
      call(key);
    }
  }

  /** A bounded cache may lack what the map has. No cache may answer with anything else. */
  private void peek(Object key) {
    Optional<?> peeked = cached.peek(key);
    if (peeked.isEmpty() && isBounded()) {
      model.remove(key);
    }
    assertThat(peeked).isEqualTo(Optional.ofNullable(model.get(key)).map(held -> held.result));
  }

  private void call(Object key) throws Exception {
    peek(key);
    Held held = model.get(key);
    int runs = cached.runs.get();
    Object result;
    try {
      result = cached.get(key);
    } catch (IOException failed) {
      result = null;
    }
    assertThat(cached.runs.get() - runs).isEqualTo(held == null ? 1 : 0);
    if (held == null) {
      misses++;
      forget(key::equals);
      assertThat(result).isSameInstanceAs(computed);
      keep(key, computed);
      return;
    }
    assertThat(result).isSameInstanceAs(held.result);
    hits++;
    held.used = now;
    boolean due = now - held.written >= limit("refreshAfterWrite");
    // When a refresh is asked for a second time is the engine's choice.
    if (!due || !held.refreshRequested) {
      assertThat(submitted).hasSize(due ? 1 : 0);
    }
    if (!submitted.isEmpty()) {
      held.refreshRequested = true;
      refreshes.add(new Refresh(key, held, submitted.remove()));
    }
  }

  /** A refresh counts only if no other result or invalidation has come for its key since. */
  private void runARefresh() {
    if (refreshes.isEmpty()) {
      return;
    }
    Refresh refresh = refreshes.remove(random.nextInt(refreshes.size()));
    peek(refresh.key);
    Held held = model.get(refresh.key);
    int runs = cached.runs.get();
    computed = null;
    refresh.task.run();
    if (held == refresh.replaces) {
      assertThat(cached.runs.get()).isEqualTo(runs + 1);
    }
    if (latest.get(refresh.key) == refresh.replaces && computed != null) {
      forget(refresh.key::equals);
      keep(refresh.key, computed);
    }
    peek(refresh.key);
  }

  private Judged newResult() {
    return random.nextInt(8) == 0 ? Judged.unwanted() : Judged.lasting(random.nextInt(200) - 10);
  }

  private void keep(Object key, Judged result) {
    if (result != null
        && (!declaration.has("keepIf") || Judged.isKept(result))
        && lifetime(result) > 0) {
      model.put(key, new Held(result, now));
      latest.put(key, model.get(key));
    }
  }

  private void forget(Predicate<Object> keys) {
    model.keySet().removeIf(keys);
    latest.keySet().removeIf(keys);
  }

  private boolean hasExpired(Held held) {
    return now - held.written >= Math.min(limit("expireAfterWrite"), lifetime(held.result))
        || now - held.used >= limit("expireAfterAccess");
  }

  private long lifetime(Judged result) {
    return declaration.has("lifetime") ? Judged.lifetimeOf(result).toNanos() : NEVER;
  }

  private long limit(String attribute) {
    return declaration.attributes().get(attribute) instanceof Duration limit
        ? limit.toNanos()
        : NEVER;
  }

  private boolean isBounded() {
    return declaration.has("maxSize");
  }
}
