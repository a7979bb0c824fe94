package frozen;

import dev.curryleaf.function.CheckedPred;
import dev.curryleaf.function.IntFn;
import dev.curryleaf.function.IntOp;
import dev.curryleaf.function.IntPred;
import dev.curryleaf.function.Pred;
import dev.curryleaf.support.Descriptions;
import dev.curryleaf.support.Generated;
import java.io.IOException;

/**
 * The forms that Curryleaf generates for {@link Names}.
 * To change them, edit that class.
 */
@Generated
final class NamesFn {
  /** Not to be instantiated. */
  private NamesFn() {
  }

  /**
   * {@link Names#isSum(int, int, int, int, int)},
   * with <var>composeInt</var>, <var>memoized</var>, <var>not</var> and <var>satisfies</var> bound.
   *
   * @param composeInt used in every call
   * @param memoized used in every call
   * @param not used in every call
   * @param satisfies used in every call
   * @return a predicate that tests <var>total</var>
   */
  static IntPred isSum(int composeInt, int memoized, int not, int satisfies) {
    record IsSum(int composeInt, int memoized, int not, int satisfies) implements IntPred {
      @Override
      public boolean test(int total) {
        return Names.isSum(total, composeInt, memoized, not, satisfies);
      }

      @Override
      public String toString() {
        return Descriptions.call("isSum", composeInt, memoized, not, satisfies);
      }
    }
    return new IsSum(composeInt, memoized, not, satisfies);
  }

  /**
   * The negation of {@link Names#isSum(int, int, int, int, int)},
   * with <var>composeInt</var>, <var>memoized</var>, <var>not</var> and <var>satisfies</var> bound.
   *
   * @param composeInt used in every call
   * @param memoized used in every call
   * @param not used in every call
   * @param satisfies used in every call
   * @return a predicate that tests <var>total</var>
   */
  static IntPred isNotSum(int composeInt, int memoized, int not, int satisfies) {
    record IsNotSum(int composeInt, int memoized, int not, int satisfies) implements IntPred {
      @Override
      public boolean test(int total) {
        return !Names.isSum(total, composeInt, memoized, not, satisfies);
      }

      @Override
      public String toString() {
        return Descriptions.call("isNotSum", composeInt, memoized, not, satisfies);
      }
    }
    return new IsNotSum(composeInt, memoized, not, satisfies);
  }

  /**
   * The negation of {@link Names#isSum(int, int, int, int, int)}.
   *
   * @param total passed on
   * @param composeInt passed on
   * @param memoized passed on
   * @param not passed on
   * @param satisfies passed on
   * @return the opposite answer
   */
  static boolean isNotSum(int total, int composeInt, int memoized, int not, int satisfies) {
    return !Names.isSum(total, composeInt, memoized, not, satisfies);
  }

  /**
   * {@link Names#isJoined(String, String, String, String)},
   * with <var>each</var>, <var>parts</var> and <var>description</var> bound.
   *
   * @param each used in every call
   * @param parts used in every call
   * @param description used in every call
   * @return a predicate that tests <var>text</var>
   */
  static Pred<String> isJoined(String each, String parts, String description) {
    record IsJoined(String each, String parts, String description) implements Pred<String> {
      @Override
      public boolean test(String text) {
        return Names.isJoined(text, each, parts, description);
      }

      @Override
      public String toString() {
        return Descriptions.call("isJoined", each, parts, description);
      }
    }
    return new IsJoined(each, parts, description);
  }

  /**
   * The negation of {@link Names#isJoined(String, String, String, String)},
   * with <var>each</var>, <var>parts</var> and <var>description</var> bound.
   *
   * @param each used in every call
   * @param parts used in every call
   * @param description used in every call
   * @return a predicate that tests <var>text</var>
   */
  static Pred<String> isNotJoined(String each, String parts, String description) {
    record IsNotJoined(String each, String parts, String description) implements Pred<String> {
      @Override
      public boolean test(String text) {
        return !Names.isJoined(text, each, parts, description);
      }

      @Override
      public String toString() {
        return Descriptions.call("isNotJoined", each, parts, description);
      }
    }
    return new IsNotJoined(each, parts, description);
  }

  /**
   * The negation of {@link Names#isJoined(String, String, String, String)}.
   *
   * @param text passed on
   * @param each passed on
   * @param parts passed on
   * @param description passed on
   * @return the opposite answer
   */
  static boolean isNotJoined(String text, String each, String parts, String description) {
    return !Names.isJoined(text, each, parts, description);
  }

  /**
   * {@link Names#isStored(String, String, String, String)},
   * with <var>and</var>, <var>or</var> and <var>negate</var> bound.
   *
   * @param and used in every call
   * @param or used in every call
   * @param negate used in every call
   * @return a predicate that tests <var>key</var>
   */
  static CheckedPred<String, IOException> isStored(String and, String or, String negate) {
    record IsStored(String and, String or,
        String negate2) implements CheckedPred<String, IOException> {
      @Override
      public boolean test(String key) throws IOException {
        return Names.isStored(key, and, or, negate2);
      }

      @Override
      public String toString() {
        return Descriptions.call("isStored", and, or, negate2);
      }
    }
    return new IsStored(and, or, negate);
  }

  /**
   * The negation of {@link Names#isStored(String, String, String, String)},
   * with <var>and</var>, <var>or</var> and <var>negate</var> bound.
   *
   * @param and used in every call
   * @param or used in every call
   * @param negate used in every call
   * @return a predicate that tests <var>key</var>
   */
  static CheckedPred<String, IOException> isNotStored(String and, String or, String negate) {
    record IsNotStored(String and, String or,
        String negate2) implements CheckedPred<String, IOException> {
      @Override
      public boolean test(String key) throws IOException {
        return !Names.isStored(key, and, or, negate2);
      }

      @Override
      public String toString() {
        return Descriptions.call("isNotStored", and, or, negate2);
      }
    }
    return new IsNotStored(and, or, negate);
  }

  /**
   * The negation of {@link Names#isStored(String, String, String, String)}.
   *
   * @param key passed on
   * @param and passed on
   * @param or passed on
   * @param negate passed on
   * @return the opposite answer
   * @throws IOException if the original does
   */
  static boolean isNotStored(String key, String and, String or, String negate) throws IOException {
    return !Names.isStored(key, and, or, negate);
  }

  /**
   * {@link Names#plus(int, int)},
   * with nothing bound.
   *
   * @return a function that takes <var>a</var>, then <var>b</var>
   */
  static IntFn<IntOp> plus() {
    return a -> b -> Names.plus(a, b);
  }

  /**
   * {@link Names#plus(int, int)},
   * with <var>a</var> bound.
   *
   * @param a used in every call
   * @return a function that takes <var>b</var>
   */
  static IntOp plus(int a) {
    return b -> Names.plus(a, b);
  }
}
