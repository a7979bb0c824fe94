package dev.curryleaf.support;

import dev.curryleaf.internal.registry.Limits;
import dev.curryleaf.memo.MemoInterceptor;
import dev.curryleaf.memo.MemoInterceptor.Change;
import dev.curryleaf.memo.MemoInterceptor.Draft;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Stands before an engine, and lets a {@link MemoInterceptor} decide what reaches it. */
final class Interception implements Calls {
  /** Takes the end of a computation that the cache's own engine did not start. */
  interface Ending {
    void complete(MemoEntry entry, @Nullable Object result);

    void fail(MemoEntry entry);
  }

  private final Engine engine;
  private final MemoSpec spec;
  private final MemoInterceptor interceptor;
  private final Map<MemoEntry, Ending> diverted = new ConcurrentHashMap<>();

  Interception(Engine engine, MemoSpec spec, MemoInterceptor interceptor) {
    this.engine = engine;
    this.spec = spec;
    this.interceptor = interceptor;
  }

  Engine engine() {
    return engine;
  }

  DraftCache newDraft() {
    return new DraftCache(engine, spec);
  }

  /** Returns an engine that keeps nothing, and whose counts are nobody's. */
  Engine newUncached() {
    return new Engine(spec, Limits.OFF, new Table(true), null);
  }

  void divert(MemoEntry entry, Ending ending) {
    diverted.put(entry, ending);
  }

  @Override
  public boolean claim(MemoEntry entry, @Nullable Object monitor, boolean interruptible) {
    InterceptedMiss miss = new InterceptedMiss(this, entry, monitor, interruptible);
    try {
      interceptor.onMiss(miss);
      return miss.mustCompute();
    } catch (Throwable failure) {
      if (miss.isComputing()) {
        entry.outcome = Outcomes.ABANDONED; // Frees the key even if no stack is left for a call.
        fail(entry);
      }
      throw failure;
    }
  }

  @Override
  public void complete(MemoEntry entry) {
    complete(entry, entry.box());
  }

  @Override
  public void complete(MemoEntry entry, @Nullable Object result) {
    Ending ending = diverted.get(entry);
    if (ending == null) {
      engine.complete(entry, result);
    } else {
      ending.complete(entry, result);
      diverted.remove(entry); // Not before: if that throws, fail is called next.
    }
  }

  @Override
  public void fail(MemoEntry entry) {
    Ending ending = diverted.remove(entry);
    if (ending == null) {
      engine.fail(entry);
    } else {
      ending.fail(entry);
    }
  }

  @Override
  public void refresh(
      RefreshingEntry old, MemoEntry entry, @Nullable Object monitor, Computation call) {
    engine.refresh(old, entry, monitor, () -> interceptor.onRefresh(call::compute));
  }

  @Override
  public void put(MemoEntry entry, @Nullable Object result) {
    Consumer<Engine> put = to -> to.put(entry.blankCopy(), result);
    interceptor.onChange(new Edit(OptionalInt.of(entry.hash), put, to -> to.invalidate(entry)));
  }

  @Override
  public void invalidate(MemoEntry probe) {
    interceptor.onChange(forgetting(OptionalInt.of(probe.hash), in -> in.invalidate(probe)));
  }

  @Override
  public void invalidateIf(Predicate<MemoEntry> test) {
    interceptor.onChange(forgetting(OptionalInt.empty(), in -> in.invalidateIf(test)));
  }

  @Override
  public void invalidateAll() {
    interceptor.onChange(forgetting(OptionalInt.empty(), Engine::invalidateAll));
  }

  private Change forgetting(OptionalInt keyHash, Consumer<Engine> forget) {
    return new Edit(keyHash, forget, forget);
  }

  private final class Edit implements Change {
    private final OptionalInt keyHash;
    private final Consumer<Engine> action;
    private final Consumer<Engine> forget;

    Edit(OptionalInt keyHash, Consumer<Engine> action, Consumer<Engine> forget) {
      this.keyHash = keyHash;
      this.action = action;
      this.forget = forget;
    }

    @Override
    public OptionalInt keyHash() {
      return keyHash;
    }

    @Override
    public void apply() {
      action.accept(engine);
    }

    @Override
    public void applyTo(Draft draft) {
      action.accept(DraftCache.of(draft, engine).own());
    }

    @Override
    public Draft newDraft() {
      return Interception.this.newDraft();
    }

    @Override
    public Change invalidation() {
      return forgetting(keyHash, forget);
    }

    @Override
    public Change clearing() {
      return forgetting(OptionalInt.empty(), Engine::invalidateAll);
    }
  }
}
