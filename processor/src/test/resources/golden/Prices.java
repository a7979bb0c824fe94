package golden;

import dev.curryleaf.Invalidates;
import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;

/** Instance methods. */
public class Prices {
  /**
   * Starts pricing.
   *
   * @param rate cents for each letter
   */
  public Prices(int rate) {}

  /**
   * Prices an order.
   *
   * @param sku the article
   * @param count how many
   * @param trace for the log
   * @return the price
   */
  @Memoized(maxSize = 1000, expireAfterWrite = "5m", stats = true)
  public String quote(String sku, int count, @NotKey String trace) {
    return sku + count;
  }

  /**
   * Names the currency.
   *
   * @return its code
   */
  @Memoized
  public String currency() {
    return "EUR";
  }

  /**
   * Takes an article off the shelves.
   *
   * @param sku the article
   */
  @Invalidates("quote")
  public void withdraw(String sku) {}
}
