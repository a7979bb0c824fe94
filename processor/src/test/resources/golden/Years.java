package golden;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Memoized;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.io.IOException;
import java.util.List;

/** Static methods. */
public final class Years {
  /** Not to be instantiated. */
  private Years() {}

  /**
   * Whether <em>divisor</em> goes into {@code year}, so a $5 {@link List list} has {@code a<b>} and
   * {@code @c}. This sentence is left out.
   *
   * @param year the year
   * @param divisor the divisor
   * @return whether nothing is left over
   */
  @Predicates
  @Flipped(name = "divides")
  public static boolean isDivisibleBy(@Subject int year, int divisor) {
    return year % divisor == 0;
  }

  /**
   * Reads part of a list.
   *
   * @param <T> the elements
   * @param from1 where to start
   * @param from2 where to stop
   * @param list the list
   * @return that part
   * @throws IOException never
   */
  @Curried
  @SuppressWarnings("NonApiType")
  public static <T> List<T> slice(int from1, int from2, List<T> list) throws IOException {
    return list.subList(from1, from2);
  }

  /**
   * Counts rabbits.
   *
   * @param n the month
   * @return the pairs
   */
  @Memoized
  @Curried
  public static long fib(int n) {
    return n < 2 ? n : YearsFn.fib(n - 1) + YearsFn.fib(n - 2);
  }
}
