package dev.curryleaf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the class that holds a type's generated forms. Without it, {@code Foo} gets {@code FooFn}
 * and {@code Outer.Inner} gets {@code Outer_InnerFn}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Companion {
  /**
   * The companion's name.
   *
   * @return a simple class name; the companion is always in the annotated type's package
   */
  String value();
}
