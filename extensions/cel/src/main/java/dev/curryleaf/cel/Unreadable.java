package dev.curryleaf.cel;

import dev.cel.common.types.CelType;
import dev.cel.common.types.SimpleType;
import dev.cel.common.values.StructValue;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stands in a map for a value that could not be brought into CEL. A rule can see its key, and fails
 * only if it uses the value. It is a struct so that selecting from it reports the real fault.
 */
@SuppressWarnings("Immutable") // CEL's types promise it, but one of these lives for one evaluation.
final class Unreadable extends StructValue<String, Unreadable> {
  private final Object key;
  private final Fault fault;

  Unreadable(Object key, Fault fault) {
    this.key = key;
    this.fault = fault;
  }

  /** Throws the fault that {@code value} stands for, if it stands for one. */
  static void refuse(Object value) {
    if (value instanceof Unreadable unreadable) {
      throw unreadable.failure();
    }
  }

  private Fault failure() {
    return new Fault("at key '" + key + "', " + fault.getMessage(), fault.thrown);
  }

  /** Returns itself, since CEL unwraps every value of a map whenever it meets the map. */
  @Override
  public Unreadable value() {
    return this;
  }

  @Override
  public Object select(String field) {
    throw failure();
  }

  @Override
  public Optional<Object> find(String field) {
    throw failure();
  }

  @Override
  public boolean isZeroValue() {
    return false;
  }

  @Override
  public CelType celType() {
    return SimpleType.DYN;
  }

  /** Comparing two maps uses their values. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof Unreadable) {
      throw failure();
    }
    return false;
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return "<unreadable>";
  }
}
