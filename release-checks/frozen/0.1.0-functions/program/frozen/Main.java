package frozen;

import dev.curryleaf.function.Fn1;
import dev.curryleaf.function.IntFn;
import dev.curryleaf.function.IntOp;
import dev.curryleaf.function.IntPred;
import dev.curryleaf.function.IntToLongFn;
import dev.curryleaf.function.Pred;
import dev.curryleaf.function.Pred2;
import dev.curryleaf.function.Preds;
import dev.curryleaf.function.ToIntFn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Calls that a new overload, or a narrower result, would stop compiling or would change. */
public final class Main {
  private final StringBuilder transcript = new StringBuilder();

  private Main() {}

  public static String run() throws IOException {
    Main main = new Main();
    main.records();
    main.lambdasOnPrimitiveSteps();
    main.boxedResults();
    main.ownImplementations();
    return main.transcript.toString();
  }

  private void records() throws IOException {
    note(NamesFn.isSum(1, 2, 3, 4).negate().explain(10));
    note(NamesFn.isJoined("a", "b", "c").and(NamesFn.isNotJoined("", "", "")).explain("abc"));
    note(NamesFn.isStored("a", "b", "c").test("abc"));
    note(NamesFn.isStored("a", "b", "c").unchecked().negate());
  }

  private void lambdasOnPrimitiveSteps() {
    IntFn<String> text = n -> "#" + n;
    ToIntFn<String> length = String::length;
    IntToLongFn square = n -> (long) n * n;
    IntPred isTen = NamesFn.isSum(1, 2, 3, 4);
    Fn1<String, String> composed = text.compose(s -> s.length());
    Pred<String> isTenLong = isTen.compose(s -> s.length());
    note(composed.apply("abc"), isTenLong.test("abc"));
    note(length.andThen(n -> n.toString() + "!").apply("ab"));
    note(length.andThen(Integer::toBinaryString).apply("ab"));
    note(square.andThen(n -> n.intValue() + "!").apply(3));
    note(Stream.of("", "a").filter(Preds.not(s -> s.isEmpty())).toList());
    note(Stream.of("", "a").filter(Preds.not(String::isEmpty)).toList());
  }

  private void boxedResults() {
    IntOp next = NamesFn.plus(1);
    IntPred isTen = NamesFn.isSum(1, 2, 3, 4);
    note(next.memoize().andThen(n -> "#" + n).apply(1));
    note(isTen.memoize().or(n -> n.equals(3)).test(3));
    note(Preds.not(isTen).and(n -> n != null).test(3));
    note(Stream.of(next).map(IntOp::memoize).map(f -> f.apply(1).toString()).toList());

    // A boxed result removes that element; an int would remove the one at that index.
    List<Integer> numbers = new ArrayList<>(List.of(1, 5, 9));
    numbers.remove(next.memoize().apply(0));
    note(numbers);

    var rule = Preds.not(isTen);
    rule = Preds.all(rule, n -> n > 0);
    note(rule);
  }

  private void ownImplementations() {
    IntPred uncached = new IntPred() {
      @Override
      public boolean test(int n) {
        return n > 0;
      }

      @Override
      public Pred<Integer> memoize() {
        return n -> n > 0;
      }
    };
    Pred2<String, Integer> longer = (s, n) -> s.length() > n;
    note(uncached.memoize().test(1), longer.negate().or((s, n) -> n > 5).test("a", 0));
  }

  private void note(Object... values) {
    transcript.append(List.of(values)).append('\n');
  }
}
