package dev.curryleaf.support;

import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The key of a call, as a store gets it. */
final class StoreKey implements MemoKey {
  /** What generated code tells of a method. The result type is null in that of 0.1.0. */
  record Origin(
      MemoMethod method,
      @Nullable String resultType,
      @Nullable ClassLoader loader) {}

  private final Origin origin;
  private final Object scope;
  private final int hash;

  // Most keys have one or two arguments. In fields, they save a hit an array on both sides.
  private final @Nullable Object first;
  private final @Nullable Object second;
  private final @Nullable Object @Nullable [] others;

  /** Keys are equal if their scopes and arguments are, and the hash covers both. */
  StoreKey(Origin origin, Object scope, int hash, @Nullable Object[] arguments) {
    this.origin = origin;
    this.scope = scope;
    this.hash = hash;
    first = arguments.length > 0 ? arguments[0] : null;
    second = arguments.length > 1 ? arguments[1] : null;
    others = arguments.length > 2 ? Arrays.copyOfRange(arguments, 2, arguments.length) : null;
  }

  @Override
  public MemoMethod method() {
    return origin.method();
  }

  @Override
  public List<@Nullable Object> arguments() {
    return Collections.unmodifiableList(Arrays.asList((Object[]) MemoKeys.copy(all())));
  }

  @Override
  public Optional<String> resultType() {
    return Optional.ofNullable(origin.resultType());
  }

  @Override
  public @Nullable ClassLoader classLoader() {
    return origin.loader();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoreKey key
        && (scope == key.scope || scope.equals(key.scope))
        && MemoKeys.same(first, key.first)
        && MemoKeys.same(second, key.second)
        && Arrays.deepEquals(others, key.others);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return method() + Arrays.deepToString(all());
  }

  private @Nullable Object[] all() {
    @Nullable
    Object[] all =
        Arrays.copyOf(new Object[] {first, second}, method().keyTypes().size());
    if (others != null) {
      System.arraycopy(others, 0, all, 2, others.length);
    }
    return all;
  }
}
