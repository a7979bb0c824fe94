package dev.curryleaf.spring;

import dev.curryleaf.memo.Memos;
import dev.curryleaf.memo.Registration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lends a context's settings to the caches that belong to no bean. Those are the whole JVM's, so
 * only one context can lend at a time: the oldest open one that has any settings.
 */
final class StaticSettings implements AutoCloseable {
  private static final List<StaticSettings> LENDERS = new ArrayList<>();

  private final EnvironmentSettings settings;
  private @Nullable Registration loan;

  private StaticSettings(EnvironmentSettings settings) {
    this.settings = settings;
  }

  static StaticSettings lend(EnvironmentSettings settings) {
    StaticSettings lender = new StaticSettings(settings);
    if (!settings.listed().isEmpty()) {
      synchronized (LENDERS) {
        LENDERS.add(lender);
        letTheOldestLend();
      }
    }
    return lender;
  }

  @Override
  public void close() {
    synchronized (LENDERS) {
      LENDERS.remove(this);
      letTheOldestLend();
      if (loan != null) {
        loan.close();
      }
    }
  }

  private static void letTheOldestLend() {
    if (!LENDERS.isEmpty() && LENDERS.get(0).loan == null) {
      LENDERS.get(0).loan = Memos.configure(LENDERS.get(0).settings::get);
    }
  }
}
