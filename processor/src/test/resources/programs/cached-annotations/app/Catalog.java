package app;

import dev.curryleaf.Memoized;

interface Catalog {
  @Guarded(role = "reader") @Memoized String title(@Guarded String sku);
  @Guarded(role = "writer") void rename(String sku, @Guarded String title);
}
