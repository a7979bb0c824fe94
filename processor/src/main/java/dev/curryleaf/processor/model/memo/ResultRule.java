package dev.curryleaf.processor.model.memo;

import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Deprecation;
import dev.curryleaf.processor.model.type.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The method that {@code keepIf} or {@code lifetime} names.
 *
 * @param owner the class of a static method; null for a method of the result
 * @param result the type to hold a result as, boxed, so that the call means this very method
 * @param parameter the type of a static method's parameter, if that is primitive
 * @param unchecked whether passing it a result is an unchecked conversion
 */
public record ResultRule(
    @Nullable ClassFacts owner,
    String name,
    Type result,
    @Nullable Type parameter,
    Deprecation deprecation,
    boolean unchecked) {

  /** The classes that a call of it names. */
  public Stream<ClassFacts> classes() {
    return Stream.concat(Stream.ofNullable(owner), result.classes().map(Type.Declared::facts));
  }
}
