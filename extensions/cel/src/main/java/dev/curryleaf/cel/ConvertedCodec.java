package dev.curryleaf.cel;

import static java.util.Objects.requireNonNull;

import dev.cel.common.types.CelType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A type of the application's that rules see as another.
 *
 * @param back null if values go only into rules
 */
record ConvertedCodec<T>(
    Class<T> type,
    Codec seenAs,
    Function<? super T, ?> convert,
    @Nullable Function<@Nullable Object, ?> back)
    implements Codec {
  @Override
  public CelType celType() {
    return seenAs.celType();
  }

  @Override
  public Class<?> celClass() {
    return seenAs.celClass();
  }

  @Override
  public List<Codec> parts() {
    return List.of(seenAs);
  }

  @Override
  public Object encode(Object value, int depth) {
    // The depth grows, to stop a conversion to Object that gives its own type again.
    return seenAs.toCel(run(convert, cast(type, value)), depth + 1);
  }

  @Override
  public Object decode(Object value) {
    Object restored = run(requireNonNull(back), seenAs.fromCel(value));
    if (restored == null) {
      throw new Fault("the conversion to " + type.getSimpleName() + " returned null");
    }
    return restored;
  }

  @Override
  public void requireWayBack(String use) {
    if (back == null) {
      throw new IllegalArgumentException(type.getTypeName() + " cannot be " + use
          + "; give RuleType.converted a function that converts back");
    }
    seenAs.requireWayBack(use);
  }

  @Override
  public Optional<String> whyNever(String literal) {
    return seenAs.whyNever(literal);
  }

  private <V extends @Nullable Object> @Nullable Object run(
      Function<? super V, ?> conversion, @Nullable V value) {
    try {
      return conversion.apply(value);
    } catch (RuntimeException e) {
      throw new Fault("the conversion of " + type.getSimpleName() + " threw " + e, e);
    }
  }
}
