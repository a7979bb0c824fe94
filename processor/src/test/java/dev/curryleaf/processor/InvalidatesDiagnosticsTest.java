package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Toolchain.class)
final class InvalidatesDiagnosticsTest {
  private static final String CANNOT = "@Invalidates cannot work on ";

  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  @Test
  void methodsThatCannotInvalidate() throws IOException {
    Misuse.of("""
            abstract class Wrong {
              @Memoized int size() { return 1; }
              @Invalidates("size") static void shared() {}
              @Invalidates("size") private void hidden() {}
              @Invalidates("size") final void fixed() {}
              @Invalidates("size") abstract void open();
              @Invalidates("size") @Memoized int both() { return 1; }
              @Invalidates("size") java.util.concurrent.Future<?> task() { return null; }
              @Invalidates("size") java.util.concurrent.Flow.Publisher<?> stream() { return null; }
              enum Kind { ONLY; @Invalidates("size") void constant() {} }
            }
            """)
        .error(
            "shared(",
            "bad-invalidator",
            CANNOT
                + "shared, which is static; call invalidate, invalidateIf or clear on the cache's handle in its body")
        .error(
            "constant(",
            "bad-invalidator",
            CANNOT
                + "constant, which is in a record or enum; call invalidate, invalidateIf or clear on the cache's handle in its body")
        .error(
            "hidden(",
            "bad-invalidator",
            CANNOT + "hidden, which is private; make it package-private or wider")
        .error("fixed(", "bad-invalidator", CANNOT + "fixed, which is final; remove 'final'")
        .error(
            "open(",
            "bad-invalidator",
            CANNOT
                + "open, which is abstract; move the annotation to its implementation, or to an interface")
        .error(
            "both(",
            "bad-invalidator",
            CANNOT
                + "both, which is cached, so that a hit does not run it; move one of the annotations")
        .error(
            "task(",
            "bad-invalidator",
            CANNOT
                + "task, which returns Future, whose completion cannot be followed; declare the result as CompletableFuture or CompletionStage")
        .error(
            "stream(",
            "bad-invalidator",
            CANNOT
                + "stream, which returns Flow.Publisher, whose completion cannot be followed; declare the result as CompletableFuture or CompletionStage")
        .check(toolchain, folder);
  }

  @Test
  void unknownMethods() throws IOException {
    String fix = "; name one that is @Memoized. The choices are: ";
    Misuse.of("""
            class Wrong {
              @Memoized int price(String sku) { return 1; }
              @Memoized int cost() { return 1; }
              @Memoized static int fee() { return 1; }
              @Invalidates("price") @Invalidates("prize") void misspelt(String sku) {}
              @Invalidates("fee") void ofStatic() {}
            }
            """, "interface Bare { @Invalidates(value = \"size\", all = true) void reset(); }")
        .error(
            "misspelt(",
            "invalidates-unknown-method",
            "@Invalidates(\"prize\") names no cached instance method of Wrong" + fix
                + "cost, price")
        .error(
            "ofStatic(",
            "invalidates-unknown-method",
            "@Invalidates(\"fee\") names no cached instance method of Wrong, and a static one is invalidated through its handle"
                + fix + "cost, price")
        .error(
            "reset(",
            "invalidates-unknown-method",
            "@Invalidates(\"size\") names no cached instance method of Bare" + fix + "none")
        .check(toolchain, folder);
  }

  @Test
  void selections() throws IOException {
    String nothing =
        " has the name and type of a key of price, so @Invalidates selects nothing; add one, or set all = true. The choices are: String shop, List<Integer> items";
    Misuse.of("""
            import dev.curryleaf.memo.*;
            import java.util.List;
            class Wrong {
              @Memoized int price(String shop, List<Integer> items, @NotKey String trace) { return 1; }
              @Invalidates("price") void none() {}
              @Invalidates("price") void mistyped(CharSequence shop, List<String> items, String trace) {}

              @Memoized int find(String name) { return 1; }
              @Memoized int find(long id) { return 1; }
              @Invalidates("find") void rename(String name) {}

              @Memoized(store = Store.class) int page(String site, int number) { return 1; }
              @Invalidates("page") void move(String site) {}

              static class Store implements MemoStore {
                public Object get(MemoKey key) { return null; }
                public void put(MemoKey key, Object result) {}
                public void invalidate(MemoKey key) {}
                public void clear() {}
                public long size() { return 0; }
              }
            }
            """)
        .error("none(", "invalidates-nothing", "no parameter of none()" + nothing)
        .error(
            "mistyped(",
            "invalidates-nothing",
            "no parameter of mistyped(CharSequence, List, String)" + nothing)
        .note(
            "rename(",
            "overload-not-invalidated",
            "no parameter of rename(String) is part of the key of the overload find(long), whose results therefore stay; if they should go, set all = true")
        .error(
            "move(",
            "part-of-stored-key",
            "move(String) gives only part of the key of page(String, int), whose store cannot be searched; set all = true, or take the whole key: String site, int number")
        .check(toolchain, folder);
  }

  @Test
  void anInheritedCacheThatWouldGoStaleIsLeftOut() throws IOException {
    String uncached = " leaves an inherited @Memoized method uncached, because " + CANNOT;
    Outcome outcome = Misuse.of(
            "class Heir extends base.Base { @Override public final void restock() {} }")
        .beside("""
            package base;
            import dev.curryleaf.*;
            public class Base {
              @Memoized public int price() { return 1; }
              @Memoized public int stock() { return 1; }
              @Memoized public int size() { return 1; }
              @Invalidates("price") void reprice() {}
              @Invalidates("stock") public void restock() {}
            }
            """)
        .note(
            "class Heir",
            "inherited-not-cached",
            "Heir" + uncached
                + "reprice, which is package-private in base.Base; make it protected or public")
        .note(
            "class Heir",
            "inherited-not-cached",
            "Heir" + uncached + "restock, which is final; remove 'final'")
        .check(toolchain, folder);

    assertThat(outcome.classNames().stream().filter(name -> name.matches("app.*Cache")))
        .containsExactly("app.MemoizedHeir$SizeCache");
  }

  @Test
  void withoutTheNamesOfParametersEverythingGoes() throws Throwable {
    Outcome library = new Build(Toolchain.JAVAC, folder.resolve("library"))
        .processors(java.util.List::clear)
        .options("-proc:none", "-g:none")
        .source("""
            package base;
            import dev.curryleaf.*;
            public interface Routes {
              @Memoized String route(String from, String to);
              @Invalidates("route") default void block(String to) {}
            }
            """)
        .compile();

    Object left = new Build(toolchain, folder.resolve("app"))
        .classPath(library.classes())
        .source("package app; interface Roads extends base.Routes {}", """
            package app;
            class Main {
              static long run() {
                MemoizedRoads roads = MemoizedRoads.wrap((from, to) -> from + to);
                roads.route("a", "b");
                roads.block("b");
                return roads.routeCache().size();
              }
            }
            """)
        .compile()
        .clean()
        .result("app.Main");
    assertThat(left).isEqualTo(0L);
  }
}
