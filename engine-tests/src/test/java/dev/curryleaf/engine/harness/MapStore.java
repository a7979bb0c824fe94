package dev.curryleaf.engine.harness;

import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoStore;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The simplest store. */
public class MapStore implements MemoStore {
  public final Map<MemoKey, Object> results;

  public MapStore() {
    this(new ConcurrentHashMap<>());
  }

  public MapStore(Map<MemoKey, Object> results) {
    this.results = results;
  }

  @Override
  public @Nullable Object get(MemoKey key) {
    return results.get(key);
  }

  @Override
  public void put(MemoKey key, Object result) {
    results.put(key, result);
  }

  @Override
  public void invalidate(MemoKey key) {
    results.remove(key);
  }

  @Override
  public void clear() {
    results.clear();
  }

  @Override
  public long size() {
    return results.size();
  }
}
