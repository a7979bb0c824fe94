package dev.curryleaf.spring;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.memo.Memos;
import dev.curryleaf.memo.Registration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The caches that a context shows: those of its own beans, and the static ones that all share. */
final class VisibleCaches {
  private final MemoScope scope;
  private final CacheNames names;
  private final Map<String, Boolean> shared = new ConcurrentHashMap<>();

  VisibleCaches(MemoScope scope, CacheNames names) {
    this.scope = scope;
    this.names = names;
  }

  List<Memo> all() {
    return Stream.concat(scope.all().stream(), Memos.all().stream().filter(this::isShared))
        .toList();
  }

  Registration watch(Consumer<? super Memo> listener) {
    Registration ofBeans = scope.watch(listener);
    Registration ofJvm = Memos.watch(memo -> {
      if (isShared(memo)) {
        listener.accept(memo);
      }
    });
    return () -> {
      ofBeans.close();
      ofJvm.close();
    };
  }

  private boolean isShared(Memo memo) {
    return shared.computeIfAbsent(memo.name(), names::belongsToTheJvm);
  }
}
