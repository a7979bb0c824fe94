package dev.curryleaf.toolkit.control;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets a lambda call itself: it is given itself as its first argument. The curried forms are the
 * fixed-point combinator, as in {@code fix((self, n) -> n == 0 ? 1 : n * self.apply(n - 1))}.
 */
@Curried
public final class Recursions {
  private Recursions() {}

  /** Applies a recursive function. It uses the call stack, just as a recursive method does. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R fix(
      @Subject T argument, BiFunction<Function<T, R>, T, R> body) {
    return body.apply(next -> fix(next, body), argument);
  }

  /** Applies a recursive function of any depth; its calls to itself are deferred for it. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R fixTrampolined(
      @Subject T argument, BiFunction<Function<T, Trampoline<R>>, T, Trampoline<R>> body) {
    return deferred(argument, body).run();
  }

  private static <T extends @Nullable Object, R extends @Nullable Object> Trampoline<R> deferred(
      T argument, BiFunction<Function<T, Trampoline<R>>, T, Trampoline<R>> body) {
    return Trampoline.defer(() -> body.apply(next -> deferred(next, body), argument));
  }
}
