package dev.curryleaf.cel;

import dev.cel.common.types.CelType;
import dev.cel.common.types.SimpleType;
import dev.cel.common.values.NullValue;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code Object}: the class of each value picks its codec. An undeclared record is refused, not
 * read.
 */
record DynamicCodec(Codecs codecs) implements Codec {
  @Override
  public CelType celType() {
    return SimpleType.DYN;
  }

  @Override
  public Class<?> celClass() {
    return Object.class;
  }

  @Override
  public Object encode(Object value, int depth) {
    Codec known = codecs.addedOrScalar(value.getClass());
    if (known != null) {
      return known.encode(value, depth);
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof Collection) {
      return new OfList(this).encode(value, depth);
    }
    if (value instanceof Map) {
      return new OfMap(this, this).encode(value, depth);
    }
    throw new Fault(
        "rules cannot read a " + value.getClass().getTypeName()
            + " where the declared type is Object; convert it with addType, or declare it if it is a record");
  }

  @Override
  public @Nullable Object decode(Object value) {
    if (value instanceof NullValue) {
      return null;
    }
    if (value instanceof RecordValue record) {
      return record.instance();
    }
    if (value instanceof List) {
      return new OfList(this).decode(value);
    }
    if (value instanceof Map) {
      return new OfMap(this, this).decode(value);
    }
    if (Scalars.of(value.getClass()) == null) {
      throw new Fault(
          "a uint, bytes or type value cannot leave a rule; convert it with int() or string()");
    }
    return value;
  }
}
