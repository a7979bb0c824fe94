package dev.curryleaf.examples;

import java.util.function.Consumer;

/** Runs every example. */
public final class Demo {
  private Demo() {}

  /** Takes the folder of the generated sources, to point the reader to it. */
  public static void main(String[] args) {
    run(
        System.out::println,
        args.length > 0 ? args[0] : "examples/target/generated-sources/annotations");
  }

  static void run(Consumer<String> out, String generatedSources) {
    show(out, "Leap years", LeapYears::run);
    show(out, "Filtering users", UserSearch::run);
    show(out, "Edit distance", EditDistance::run);
    show(out, "A knapsack", Knapsack::run);
    show(out, "A slow service", SlowService::run);
    show(out, "Rates through an outage", BankOutage::run);
    show(out, "Rules from configuration", ConfiguredRules::run);
    show(out, "Reloading settings with the toolkit", LiveSettings::run);
    show(out, "A Caffeine store", Banners::run);
    show(out, "A JCache store", Tariffs::run);
    out.accept("The generated sources are in " + generatedSources);
  }

  private static void show(Consumer<String> out, String title, Consumer<Consumer<String>> example) {
    out.accept("== " + title);
    example.accept(out);
    out.accept("");
  }
}
