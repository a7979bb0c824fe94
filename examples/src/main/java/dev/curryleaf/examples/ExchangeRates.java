package dev.curryleaf.examples;

import dev.curryleaf.Memoized;
import java.io.IOException;

/** Stays fast in front of a slow bank, and keeps answering for an hour when the bank is down. */
public class ExchangeRates {
  /** Where rates come from. */
  public interface Bank {
    /** Asks for the dollars that one unit of a currency buys. */
    double quote(String currency) throws IOException;
  }

  private final Bank bank;

  /** Takes the bank to ask. */
  public ExchangeRates(Bank bank) {
    this.bank = bank;
  }

  /** A call that finds a rate older than a minute gets it at once, and has it renewed. */
  @Memoized(maxSize = 500, refreshAfterWrite = "1m", expireAfterWrite = "1h")
  public double rate(String currency) throws IOException {
    return bank.quote(currency);
  }
}
