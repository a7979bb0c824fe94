package dev.curryleaf.engine.samples;

import dev.curryleaf.Memoized;
import java.io.IOException;
import java.io.Serializable;
import java.util.concurrent.CompletableFuture;

/** Instance methods, one of which the constructor calls. */
public class Prices implements Serializable, Cloneable {
  private static final long serialVersionUID = 1;

  public int rate;
  public int calls;

  @SuppressWarnings("this-escape") // That is the case under test.
  public Prices(int rate) {
    this.rate = rate;
    unit("first", 1);
  }

  @Memoized(maxSize = 100, stats = true)
  public int unit(String sku, int count) {
    calls++;
    return sku.length() * count * rate;
  }

  @Memoized(expireAfterWrite = "5m", cacheNulls = false)
  public synchronized String unit(long id) throws IOException, InterruptedException {
    calls++;
    return id + " at " + rate;
  }

  @Memoized
  public CompletableFuture<String> quote(String sku) {
    calls++;
    return CompletableFuture.completedFuture(sku + " at " + rate);
  }

  @Override
  public Prices clone() throws CloneNotSupportedException {
    return (Prices) super.clone();
  }
}
