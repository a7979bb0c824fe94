package com.example;

/** Prints what the generated code does. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    Prices prices = new MemoizedPrices(3);
    Money converted = prices.convert(MoneyFn.of(1).apply(50));
    System.out.println(
        "> " + converted + " " + prices.convert(Money.of(1, 50)) + ", calls: " + prices.getCalls());
    System.out.println("> " + MoneyFn.doesNotExceed(Money.of(5, 0)).test(converted));
  }
}
