package frozen;

import dev.curryleaf.Memoized;
import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A cache in a wrapper, with a store. */
interface Directory {
  @Memoized(store = MapStore.class)
  List<String> aliases(String name);

  /** The simplest store. */
  final class MapStore implements MemoStore {
    private final Map<MemoKey, Object> results = new HashMap<>();

    @Override
    public Object get(MemoKey key) {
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
}
