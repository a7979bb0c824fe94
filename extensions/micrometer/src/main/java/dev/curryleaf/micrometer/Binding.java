package dev.curryleaf.micrometer;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoStats;
import dev.curryleaf.memo.Registration;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Tags;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * The meters of one {@link MemoMetrics} in one registry. It takes no lock, since a registry calls
 * its user's filters under its own, and those may use a cache for the first time.
 */
final class Binding {
  private static final String GETS = "Calls that were answered from the cache (hit) or not (miss)";

  private final MeterRegistry registry;
  private final Function<Memo, Iterable<Tag>> tagsOf;
  private final Queue<Registration> toClose = new ConcurrentLinkedQueue<>();
  private volatile boolean closed;

  Binding(MeterRegistry registry, Function<Memo, Iterable<Tag>> tagsOf) {
    this.registry = registry;
    this.tagsOf = tagsOf;
  }

  void start(Function<Consumer<? super Memo>, Registration> watch) {
    own(watch.apply(this::add));
  }

  void close() {
    closed = true;
    for (Registration next = toClose.poll(); next != null; next = toClose.poll()) {
      next.close();
    }
  }

  private void add(Memo memo) {
    if (closed || registry.isClosed()) {
      close();
      return;
    }
    Tags tags = Tags.of("cache", memo.name()).and(tagsOf.apply(memo));
    SizeReader size = new SizeReader(memo, registry.config().clock());
    AtomicBoolean counted = new AtomicBoolean();
    // An overload with stats may be first used after one without, and no watcher is told of that.
    Runnable addCountersOnce = () -> {
      if (!counted.get() && memo.keepsStats() && !counted.getAndSet(true)) {
        addCounters(memo, tags);
      }
    };
    addCountersOnce.run();
    own(Gauge.builder("cache.size", () -> {
          addCountersOnce.run();
          return size.read();
        })
        .tags(tags)
        .description("Results that the cache holds")
        .register(registry));
  }

  private void addCounters(Memo memo, Tags tags) {
    addCounter("cache.gets", GETS, memo, tags.and("result", "hit"), MemoStats::hits);
    addCounter("cache.gets", GETS, memo, tags.and("result", "miss"), MemoStats::misses);
    // As for Caffeine's loading caches, where Micrometer reports the loads under this name.
    addCounter("cache.puts", "Computations that calls started", memo, tags, MemoStats::misses);
    addCounter(
        "cache.evictions", "Results dropped for size or age", memo, tags, MemoStats::evictions);
  }

  private void addCounter(
      String name, String description, Memo memo, Tags tags, ToLongFunction<MemoStats> count) {
    // Micrometer holds the memo weakly, but the function strongly, and so the memo with it.
    own(FunctionCounter.builder(name, memo, unused -> (double) count.applyAsLong(memo.stats()))
        .tags(tags)
        .description(description)
        .register(registry));
  }

  private void own(Meter meter) {
    own(() -> registry.remove(meter));
  }

  private void own(Registration registration) {
    toClose.add(registration);
    if (closed) {
      close();
    }
  }
}
