package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

class Names extends Ancestor {
  static final class Entry {}
  static final class Objects {}
  static final class Fn1 {}
  static final class MemoCache {}
  static final class FindCache {}
  static final class Throwable {}

  @Curried static int sum(int Names, int java, int dev) { return Names + java + dev; }
  @Curried static Fn1 same(Fn1 Descriptions) { return Descriptions; }
  @Predicates static Boolean isSet(@Subject Objects Objects, int java, int NamesFn) { return Objects != null; }
  @Curried static int größe$(int π, int $x) { return π + $x; }
  @Memoized @Predicates static boolean idle(int hash, int hit, int IdleEntry, int IDLE_CACHE, long NamesFn) { return hash == hit; }
  @Curried static <T> R pick(T unused, R value) { return value; }
  @java.lang.SuppressWarnings("hiding") @Curried static <R, Pred> app.R hide(R unused, app.R value, Pred more) { return value; }

  @Memoized
  int find(int key, int hash, int value, int cache, int entry, int outcome, int failure, int MemoKeys) {
    return key + hash + value + cache + entry + outcome + failure + MemoKeys;
  }

  @Memoized app.Item neighbour(app.Item item, Ancestor.Item inherited, java.util.List<java.lang.String> all) { return item; }
  @Memoized int größe(FindCache π) { return 1; }

  int findMemo() { return 0; }
}
