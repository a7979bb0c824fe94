package dev.curryleaf.cel;

import dev.cel.common.types.CelType;
import dev.cel.common.values.NullValue;
import dev.cel.common.values.StructValue;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record inside CEL. A component is read only when a rule names it. */
@SuppressWarnings("Immutable") // CEL's types promise it, but one of these lives for one evaluation.
final class RecordValue extends StructValue<String, RecordValue> {
  private final RecordCodec codec;
  private final Object instance;

  RecordValue(RecordCodec codec, Object instance) {
    this.codec = codec;
    this.instance = instance;
  }

  Object instance() {
    return instance;
  }

  /**
   * Returns itself, since CEL unwraps values between steps and could not select from the bare
   * record.
   */
  @Override
  public RecordValue value() {
    return this;
  }

  @Override
  public Object select(String field) {
    RecordCodec.Component component = codec.components().get(field);
    if (component == null) {
      throw new Fault(codec.whyHidden(field).orElse(this + " has no field '" + field + "'"));
    }
    return component.read(instance);
  }

  @Override
  public Optional<Object> find(String field) {
    return Optional.ofNullable(codec.components().get(field))
        .map(component -> component.read(instance))
        .filter(value -> !(value instanceof NullValue));
  }

  @Override
  public boolean isZeroValue() {
    return false;
  }

  @Override
  public CelType celType() {
    return codec.celType();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RecordValue that && instance.equals(that.instance);
  }

  @Override
  public int hashCode() {
    return instance.hashCode();
  }

  /**
   * Returns the type alone, because CEL puts this in messages and the record may hold more than
   * rules can read.
   */
  @Override
  public String toString() {
    return codec.name();
  }
}
