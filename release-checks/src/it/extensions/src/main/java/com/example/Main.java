package com.example;

import dev.curryleaf.cel.CelRules;
import dev.curryleaf.jcache.JCacheStore;
import dev.curryleaf.memo.MemoStore;
import dev.curryleaf.micrometer.MemoMetrics;
import dev.curryleaf.toolkit.number.NumbersFn;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.stream.Stream;
import javax.cache.Cache;

/** Uses each library once. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(
        "> toolkit: " + Stream.of(1, 2, 3).filter(NumbersFn.isEven()).toList());
    System.out.println(
        "> cel: " + CelRules.over(Integer.class).predicate("x > 0").test(1));
    System.out.println("> caffeine: " + PagesFn.render("Tea") + ", size "
        + PagesFn.renderCache().size());
    System.out.println("> jcache: " + MemoStore.class.isAssignableFrom(JCacheStore.class) + " "
        + Cache.class.getName());
    var registry = new SimpleMeterRegistry();
    new MemoMetrics().bindTo(registry);
    System.out.println("> micrometer: "
        + registry
            .get("cache.size")
            .tag("cache", "com.example.Pages.render")
            .gauge()
            .value());
  }
}
