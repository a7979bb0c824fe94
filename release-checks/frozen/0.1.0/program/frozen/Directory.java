package frozen;

import dev.curryleaf.Memoized;
import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoStore;
import java.util.HashMap;
import java.util.Map;

/** An interface, whose wrapper keeps its results in a store. */
interface Directory {
  @Memoized(store = MapStore.class)
  int extension(String name);

  final class MapStore implements MemoStore {
    static final Map<MemoKey, Object> RESULTS = new HashMap<>();

    @Override
    public Object get(MemoKey key) {
      return RESULTS.get(key);
    }

    @Override
    public void put(MemoKey key, Object result) {
      RESULTS.put(key, result);
    }

    @Override
    public void invalidate(MemoKey key) {
      RESULTS.remove(key);
    }

    @Override
    public void clear() {
      RESULTS.clear();
    }

    @Override
    public long size() {
      return RESULTS.size();
    }
  }
}
