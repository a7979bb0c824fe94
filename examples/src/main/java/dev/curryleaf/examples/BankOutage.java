package dev.curryleaf.examples;

import dev.curryleaf.memo.Memo;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.logging.Logger;

/**
 * Takes {@link ExchangeRates} through two outages of its bank. The clock is fake and refreshes wait
 * in a queue, so two hours pass in no time, and in the same way on every run.
 */
final class BankOutage {
  private static final Duration BANK_DELAY = Duration.ofSeconds(2);

  private final Consumer<String> out;
  private final MemoizedExchangeRates rates = new MemoizedExchangeRates(this::quote);
  private final Queue<Runnable> background = new ArrayDeque<>();
  private Duration now = Duration.ZERO;
  private double price;
  private boolean down;

  private BankOutage(Consumer<String> out) {
    this.out = out;
    rates.rateCache().useClock(() -> now.toNanos());
    rates.rateCache().useExecutor(background::add);
  }

  static void run(Consumer<String> out) {
    // A failed refresh is logged. Here that goes among the other lines, without its stack trace.
    Logger log = Logger.getLogger(Memo.class.getName());
    log.setFilter(warning -> {
      out.accept("  logged: " + warning.getMessage());
      return false;
    });
    try {
      new BankOutage(out).play();
    } finally {
      log.setFilter(null);
    }
  }

  private void play() {
    bankQuotes(1.1);
    askAtMinute(0);
    bankQuotes(1.2);
    askAtMinute(5);
    askAtMinute(6);

    bankGoesDown();
    askAtMinute(10);
    askAtMinute(40);
    bankQuotes(1.3);
    askAtMinute(55);
    askAtMinute(56);

    bankGoesDown();
    askAtMinute(120);
  }

  private void bankQuotes(double newPrice) {
    down = false;
    price = newPrice;
    out.accept("The bank quotes " + price);
  }

  private void bankGoesDown() {
    down = true;
    out.accept("The bank goes down");
  }

  private double quote(String currency) throws IOException {
    now = now.plus(BANK_DELAY);
    if (down) {
      throw new IOException("no quote for " + currency);
    }
    return price;
  }

  private void askAtMinute(int minute) {
    Duration start = Duration.ofMinutes(minute);
    now = start;
    String answer;
    try {
      answer = Double.toString(rates.rate("EUR"));
    } catch (IOException e) {
      answer = e.getMessage();
    }
    out.accept(
        "  minute " + minute + ": " + answer + ", after " + now.minus(start).toSeconds() + " s");
    while (!background.isEmpty()) {
      background.remove().run();
    }
  }
}
