package dev.curryleaf.micrometer;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.memo.Memos;
import dev.curryleaf.memo.Registration;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Gives each cache Micrometer's usual meters, tagged {@code cache} with its {@linkplain Memo#name
 * name}. A cache that is first used later gets them then.
 *
 * <pre>{@code
 * new MemoMetrics().bindTo(registry);
 * }</pre>
 *
 * <p>Every cache has {@code cache.size}. Only one with {@code stats = true} has {@code cache.gets},
 * {@code cache.puts} and {@code cache.evictions}. Those cover all its instances, also the ones that
 * are gone, so they never fall. The meters keep no instance alive, and add nothing to a call.
 */
public final class MemoMetrics implements MeterBinder, AutoCloseable {
  private final Function<Consumer<? super Memo>, Registration> watch;
  private final Function<Memo, Iterable<Tag>> tagsOf;
  private final Map<MeterRegistry, Binding> bindings = new ConcurrentHashMap<>();

  /** Covers all the caches in the JVM. */
  public MemoMetrics() {
    this(Tags.empty());
  }

  /**
   * Covers all the caches in the JVM.
   *
   * @param tags go on every meter
   */
  public MemoMetrics(Iterable<Tag> tags) {
    this(Memos::watch, always(Tags.of(requireNonNull(tags, "tags is null"))));
  }

  /**
   * Covers the caches of one container.
   *
   * @param scope holds them
   */
  public MemoMetrics(MemoScope scope) {
    this(requireNonNull(scope, "scope is null")::watch, always(Tags.empty()));
  }

  /**
   * Covers a choice of caches, with tags for each.
   *
   * @param watch tells its argument of each cache, present or later, once for each name, as
   *     {@link Memos#watch} does
   * @param tagsOf gives a cache's further tags; one with the key {@code cache} replaces its name
   */
  public MemoMetrics(
      Function<Consumer<? super Memo>, Registration> watch, Function<Memo, Iterable<Tag>> tagsOf) {
    this.watch = requireNonNull(watch, "watch is null");
    this.tagsOf = requireNonNull(tagsOf, "tagsOf is null");
  }

  /** Starts reporting to a registry, unless it does so already. */
  @Override
  public void bindTo(MeterRegistry registry) {
    Binding binding = new Binding(requireNonNull(registry, "registry is null"), tagsOf);
    if (bindings.putIfAbsent(registry, binding) == null) {
      binding.start(watch);
    }
  }

  /** Stops reporting, and removes its meters from every registry. It may be bound again. */
  @Override
  public void close() {
    bindings.forEach((registry, binding) -> {
      bindings.remove(registry, binding);
      binding.close();
    });
  }

  private static Function<Memo, Iterable<Tag>> always(Tags tags) {
    return memo -> tags;
  }
}
