package dev.curryleaf.processor;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plug-in's checks of calls and creations. Lines without an expectation must stay silent. */
final class PluginCallsTest {
  @TempDir
  Path folder;

  private static String calling(String method, String fix) {
    return "calling " + method + " directly bypasses its cache; write " + fix + " instead";
  }

  private static String creating(String type, String fix) {
    return "creating " + type + " directly bypasses its cache; write " + fix + " instead";
  }

  private static String recursion(String method, String entry) {
    return method + " calls itself directly, which bypasses its cache; call " + entry + " instead";
  }

  @Test
  void staticMethods() throws IOException {
    Misuse.of("""
            import static app.Maths.square;
            import java.util.function.*;
            class Shop {
              int qualified = Maths.square(1);
              int imported = square(2);
              int inherited = Maths.More.square(3);
              IntUnaryOperator referred = Maths::square;
              IntSupplier inLambda = () -> Maths.Deep.cube(4);
              int longArgument = square("an argument that is too long to be repeated".length());
              int cached = MathsFn.square(5) + Cubes.cube(6);
              long overload = square(7L);
              int[] cloned = new int[0].clone();
              IntFunction<Shop[]> arrays = Shop[]::new;
            }
            """, """
            class Maths {
              @Memoized @Curried static int square(int n) { return n * n; }
              static long square(long n) { return n * n; }
              static class More extends Maths {}
              @Companion("Cubes") interface Deep { @Memoized static int cube(int n) { return n; } }
            }
            """)
        .note("qualified", "bypassed-cache", calling("Maths.square", "MathsFn.square(1)"))
        .note("imported", "bypassed-cache", calling("Maths.square", "MathsFn.square(2)"))
        .note("inherited", "bypassed-cache", calling("Maths.square", "MathsFn.square(3)"))
        .note("referred", "bypassed-cache", calling("Maths.square", "MathsFn::square"))
        .note("inLambda", "bypassed-cache", calling("Maths.Deep.cube", "Cubes.cube(4)"))
        .note("longArgument", "bypassed-cache", calling("Maths.square", "MathsFn.square(...)"))
        .check(Toolchain.JAVAC, folder);
  }

  @Test
  void recordsAndEnums() throws IOException {
    Misuse.of("""
            import java.util.function.*;
            record Box(int side, @Memoized String label) {
              @Memoized int scaled(int by) { return side * by; }
              int implicit() { return scaled(2); }
              Object inner() { return new Object() { int n = scaled(3); }; }
              static int given(Box box) { return box.scaled(4); }
              static String component(Box box) { return box.label(); }
              static ToIntBiFunction<Box, Integer> unbound = Box::scaled;
              static IntUnaryOperator tied(Box box) { return box::scaled; }
              static int plain(Box box) { return box.side() + BoxFn.scaled(box, 5); }
            }
            """, """
            enum Size {
              SMALL,
              LARGE { @Override int weight() { return 2 * super.weight(); } };
              @Memoized int weight() { return 1; }
              static int constant() { return SMALL.weight(); }
            }
            """)
        .note("implicit", "bypassed-cache", calling("Box.scaled", "BoxFn.scaled(this, 2)"))
        .note("inner", "bypassed-cache", calling("Box.scaled", "BoxFn.scaled(Box.this, 3)"))
        .note("given", "bypassed-cache", calling("Box.scaled", "BoxFn.scaled(box, 4)"))
        .note("component", "bypassed-cache", calling("Box.label", "BoxFn.label(box)"))
        .note("unbound", "bypassed-cache", calling("Box.scaled", "BoxFn::scaled"))
        .note("tied", "bypassed-cache", calling("Box.scaled", "(by) -> BoxFn.scaled(box, by)"))
        .note("constant", "bypassed-cache", calling("Size.weight", "SizeFn.weight(SMALL)"))
        .check(Toolchain.JAVAC, folder);
  }

  @Test
  void recursionIsAWarningAndGetsNoSecondMessage() throws IOException {
    Misuse.of("""
            class Self {
              @Memoized static long plain(int n) { return n < 2 ? n : plain(n - 1); }
              @Memoized static int referred(int n) { return java.util.stream.IntStream.range(0, n).map(Self::referred).sum(); }
              @Memoized static long twin(long n) { return n < 2 ? n : twin(n >> 1); }
              @Memoized static long twin(String text) { return twin(text.length()); }
              @Memoized static long right(int n) { return n < 2 ? n : SelfFn.right(n - 1); }
              @Memoized static int abs(int n) { return Math.abs(n); }
              @Memoized static int size() { return new java.util.BitSet() { int n = size(); }.n; }
              @Memoized int instance(int n) { return n < 2 ? n : instance(n - 1); }
              record Node(Node up) { @Memoized int depth() { return up == null ? 0 : 1 + up.depth(); } }
            }
            """)
        .warning("plain(", "recursion-bypasses-cache", recursion("plain(int)", "SelfFn.plain"))
        .warning(
            "referred(", "recursion-bypasses-cache", recursion("referred(int)", "SelfFn.referred"))
        .warning("twin(long", "recursion-bypasses-cache", recursion("twin(long)", "SelfFn.twin"))
        .warning("Node(", "recursion-bypasses-cache", recursion("depth()", "Self_NodeFn.depth"))
        .note("twin(String", "bypassed-cache", calling("Self.twin", "SelfFn.twin(text.length())"))
        .check(new Build(Toolchain.JAVAC, folder).options("-Xlint:-serial"));
  }

  @Test
  void creations() throws IOException {
    Misuse.of("""
            import java.util.function.*;
            class Shop {
              Rates plain = new Rates(1);
              IntFunction<Rates> referred = Rates::new;
              Rates anonymous = new Rates(2) { @Override public String toString() { return ""; } };
              Rates heir = new Rates.Heir();
              Rates.Generic<String> generic = new Rates.Generic<>();
              Object inner = plain.new Inner();
              Rates cached = new MemoizedRates(3);
              Rates cachedAndAnonymous = new MemoizedRates(4) {};
              Rates stub = new Rates(5) { @Override int rate() { return 0; } };
              Rates overriding = new Rates.Overriding();
              Rates extending = new Rates.Extending();
            }
            """, """
            class Rates {
              Rates(int base) {}
              private Rates() { this(0); }
              static Rates secret() { return new Rates(); }
              @Memoized int rate() { return 1; }
              int twice() { return 2 * rate(); }
              static class Heir extends Rates { Heir() { super(1); } }
              static class Overriding extends Rates { @Override int rate() { return super.rate(); } }
              static class Extending extends MemoizedRates { Extending() { super(2); } }
              static class Generic<T> { @Memoized T get() { return null; } }
              class Inner { @Memoized int get() { return 1; } }
            }
            """)
        .note("Rates plain", "bypassed-cache", creating("Rates", "new MemoizedRates(1)"))
        .note("referred", "bypassed-cache", creating("Rates", "MemoizedRates::new"))
        .note("Rates anonymous", "bypassed-cache", creating("Rates", "new MemoizedRates(2) {...}"))
        .note("Rates heir", "bypassed-cache", creating("Rates.Heir", "new MemoizedRates_Heir()"))
        .note(
            " generic",
            "bypassed-cache",
            creating("Rates.Generic", "new MemoizedRates_Generic<>()"))
        .note(" inner", "bypassed-cache", creating("Rates.Inner", "new MemoizedRates_Inner(plain)"))
        .note(
            "secret",
            "bypassed-cache",
            creating("Rates", "new MemoizedRates(), with this constructor made package-private,"))
        .check(Toolchain.JAVAC, folder);
  }

  @Test
  void whatIsWrappedIsMeantToBePlain() throws IOException {
    Misuse.of("""
            class Shop {
              interface Wrapped { @Memoized default int get() { return 1; } }
              interface Bare { @Memoized default int get() { return 1; } }
              static class First implements Wrapped {}
              static class Second implements Bare {}
              First delegate = new First();
              Wrapped wrapped = MemoizedShop_Wrapped.wrap(delegate);
              Bare anonymous = new Bare() {};
              Bare unwrapped = new Second();
            }
            """)
        .note("unwrapped", "bypassed-cache", creating("Shop.Second", "new MemoizedShop_Second()"))
        .check(Toolchain.JAVAC, folder);
  }

  @Test
  void classesOfALibrary() throws IOException {
    Path library = new Build(Toolchain.JAVAC, folder.resolve("library"))
        .source("""
            package lib;
            public class Tax extends Hidden {
              public Tax() {}
              @dev.curryleaf.Memoized public static int vat(int n) { return n; }
              @dev.curryleaf.Memoized public int rate() { return 1; }
              public record Band(@dev.curryleaf.Memoized int top) {}
            }
            """, """
            package lib;
            class Hidden { @dev.curryleaf.Memoized public static int duty(int n) { return n; } }
            """)
        .compile()
        .clean()
        .classes();
    Path unprocessed = new Build(Toolchain.JAVAC, folder.resolve("unprocessed"))
        .options("-proc:none")
        .source("""
            package raw;
            public final class Fees { @dev.curryleaf.Memoized public static int fee() { return 1; } }
            """)
        .compile()
        .clean()
        .classes();

    Misuse.of("""
            class Shop {
              int called = lib.Tax.vat(1);
              Object created = new lib.Tax();
              int component = new lib.Tax.Band(1).top();
              int companionIsHidden = lib.Tax.duty(1);
              int hasNoCompanion = raw.Fees.fee();
            }
            """)
        .note("called", "bypassed-cache", calling("Tax.vat", "lib.TaxFn.vat(1)"))
        .note("created", "bypassed-cache", creating("Tax", "new lib.MemoizedTax()"))
        .note(
            "component",
            "bypassed-cache",
            calling("Tax.Band.top", "lib.Tax_BandFn.top(new lib.Tax.Band(1))"))
        .check(new Build(Toolchain.JAVAC, folder).classPath(library, unprocessed));
  }

  @Test
  void testsMayUseTheUncachedCode() throws IOException {
    Misuse.of("""
            class Rates {
              @Memoized int rate() { return 1; }
              @Memoized static int base() { return 1; }
            }
            """, """
            class RatesTest {
              Rates rates = new Rates();
              class Cases { @org.junit.jupiter.api.Test void base() { Rates.base(); } }
            }
            """)
        .check(new Build(Toolchain.JAVAC, folder)
            .options("-Xlint:-processing,-classfile")
            .classPath(
                Build.locationOf(Test.class), Build.locationOf(org.apiguardian.api.API.class)));
  }
}
