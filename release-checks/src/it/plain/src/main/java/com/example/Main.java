package com.example;

import static com.example.YearsFn.isDivisibleBy;
import static com.example.YearsFn.isNotDivisibleBy;

import java.io.File;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints some leap years, then what is on the class path. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    var isLeap = isDivisibleBy(4).and(isNotDivisibleBy(100).or(isDivisibleBy(400)));
    System.out.println("> " + IntStream.range(1890, 1910).filter(isLeap).boxed().toList());
    System.out.println("> "
        + Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getName().replaceAll("-[0-9].*", ""))
            .toList());
  }
}
