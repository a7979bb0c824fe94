package dev.curryleaf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Drops results of a {@link Memoized} method once this instance method returns normally, or its
 * future completes normally. Like the cache, it works in the generated {@code MemoizedFoo}.
 *
 * <p>Parameters with the name and type of the cached method's key parameters select the results:
 * all of the keys give one result, and some give every result that matches them.
 *
 * <pre>{@code
 * @Memoized
 * int price(String shop, int item) { ... }
 *
 * @Invalidates("price")
 * void close(String shop) { ... }
 * }</pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@Repeatable(Invalidates.List.class)
public @interface Invalidates {
  /**
   * The cached method.
   *
   * @return the name of a {@link Memoized} instance method of the same class or interface
   */
  String value();

  /**
   * Whether every result goes. Without it, selecting no key is a compile error.
   *
   * @return true to clear the cache, whatever the parameters
   */
  boolean all() default false;

  /** Holds the repeats of {@link Invalidates}. The compiler writes it. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface List {
    /**
     * The repeats.
     *
     * @return them in the order written
     */
    Invalidates[] value();
  }
}
