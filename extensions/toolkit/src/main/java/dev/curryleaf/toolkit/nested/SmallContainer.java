package dev.curryleaf.toolkit.nested;

import dev.curryleaf.toolkit.collection.Indexed;
import dev.curryleaf.toolkit.collection.NonEmptyList;
import dev.curryleaf.toolkit.collection.Pair;
import dev.curryleaf.toolkit.collection.Partition;
import dev.curryleaf.toolkit.collection.Zipper;
import dev.curryleaf.toolkit.control.Result;
import dev.curryleaf.toolkit.parse.Parsed;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The toolkit's own containers, and the JDK's lists and optionals that may lie between them, as
 * {@link ObjectMethods} takes them apart.
 */
enum SmallContainer {
  PAIR(0, "(", ", ", ")"),
  INDEXED(0, "Indexed[index=", ", value=", "]"),
  PARTITION(0, "Partition[accepted=", ", rejected=", "]"),
  PARSED(0, "Parsed[value=", ", end=", "]"),
  SUCCESS(1, "Success(", "", ")"),
  FAILURE(2, "Failure(", "", ")"),
  ZIPPER(0, "[", ", ", "]"),
  LIST(1, "[", ", ", "]"),
  OPTIONAL(0, "Optional[", "", "]");

  /** The hash before any part is added. For lists and optionals, the JDK prescribes it. */
  final int initialHash;

  final String opening;
  final String separator;
  final String closing;

  SmallContainer(int initialHash, String opening, String separator, String closing) {
    this.initialHash = initialHash;
    this.opening = opening;
    this.separator = separator;
    this.closing = closing;
  }

  /** Returns null for a value that is left to its own methods. */
  static @Nullable SmallContainer of(@Nullable Object value) {
    if (value instanceof Record) {
      return ofRecord(value);
    }
    if (value instanceof Zipper) {
      return ZIPPER;
    }
    if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? OPTIONAL : null;
    }
    // A list from elsewhere may compare or print in a way of its own.
    boolean isKnownList = value instanceof NonEmptyList
        || (value instanceof List && value.getClass().getName().startsWith("java.util."));
    return isKnownList ? LIST : null;
  }

  private static @Nullable SmallContainer ofRecord(Object value) {
    if (value instanceof Pair) {
      return PAIR;
    }
    if (value instanceof Result<?, ?> result) {
      return result.isSuccess() ? SUCCESS : FAILURE;
    }
    if (value instanceof Indexed) {
      return INDEXED;
    }
    if (value instanceof Partition) {
      return PARTITION;
    }
    return value instanceof Parsed ? PARSED : null;
  }

  /** Tells whether a container of this sort could equal the value. */
  boolean matches(@Nullable Object value) {
    return this == LIST ? value instanceof List : this == of(value);
  }

  /** Returns what a container of this sort is compared and hashed by. */
  List<@Nullable Object> parts(Object value) {
    return Arrays.asList(
        switch (this) {
          case PAIR -> new Object[] {((Pair<?, ?>) value).first(), ((Pair<?, ?>) value).second()};
          case INDEXED -> new Object[] {((Indexed<?>) value).index(), ((Indexed<?>) value).value()};
          case PARTITION ->
            new Object[] {((Partition<?>) value).accepted(), ((Partition<?>) value).rejected()};
          case PARSED -> new Object[] {((Parsed<?>) value).value(), ((Parsed<?>) value).end()};
          case SUCCESS -> new Object[] {((Result.Success<?, ?>) value).value()};
          case FAILURE -> new Object[] {((Result.Failure<?, ?>) value).error()};
          case ZIPPER -> new Object[] {((Zipper<?>) value).toList(), ((Zipper<?>) value).index()};
          case LIST -> ((List<?>) value).toArray();
          case OPTIONAL -> new Object[] {((Optional<?>) value).orElseThrow()};
        });
  }
}
