package com.example;

import static com.example.YearsFn.isDivisibleBy;

public class Main {
  public static void main(String[] args) {
    System.out.println(isDivisibleBy(4).test(2000));
    System.out.println(YearsFn.fib(90));
    System.out.println(new MemoizedPrices().rate("EUR"));
  }
}
