package app;

import dev.curryleaf.*;
import java.lang.annotation.*;

class Prices {
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
  @interface Checked {}

  @Retention(RetentionPolicy.RUNTIME) @interface Nullable {}
  @Retention(RetentionPolicy.RUNTIME) @Deprecated @interface Old {}
  @Retention(RetentionPolicy.CLASS) @interface Compiled {}

  Prices(@Guarded(by = MemoizedCatalog.class) Catalog catalog) {}

  @Guarded(role = "clerk", by = {String.class, int[].class}, state = Thread.State.BLOCKED)
  @Compiled @Memoized
  int price(@Guarded(role = "a") @Guarded(role = "b") String sku, @NotKey @Guarded int trace) { return 1; }

  @Checked @Nullable @Memoized
  String[] labels(@Checked @Nullable String sku) { return null; }

  @Old @Memoized
  <T> int old(@Guarded T key) { return 1; }

  @Memoized public long getTotal() { return 42; }
}
