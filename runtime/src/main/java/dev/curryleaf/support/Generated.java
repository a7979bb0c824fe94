package dev.curryleaf.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that Curryleaf wrote. It stays in the class file, where coverage tools and linters
 * look for it. The JDK's annotation of this name would make users' modules require
 * {@code java.compiler}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /**
   * The canonical name of the type that the class was written for. A later compilation reads it, so
   * that it never replaces the class with one for another type. It is empty on nested classes, and
   * on classes from Curryleaf 0.1.0.
   */
  String from() default "";
}
