package dev.curryleaf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts the {@linkplain Curried curried} and {@linkplain Predicates predicate} forms of a class you
 * cannot edit into the annotated type's companion.
 *
 * <p>With {@code @Derive(from = String.class, methods = {"startsWith", "isBlank"})} on
 * {@code Text}, you can write {@code TextFn.isNotBlank().and(TextFn.startsWith("a"))}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Derive.List.class)
public @interface Derive {
  /**
   * Where the methods are.
   *
   * @return a class, interface, record or enum
   */
  Class<?> from();

  /**
   * Picks public methods, declared or inherited, by name ({@code "isDigit"}) or by name and
   * parameter types ({@code "isDigit(char)"}).
   *
   * @return the methods, or none for all the public ones that the class itself declares
   */
  String[] methods() default {};

  /**
   * Which parameter of a static method is its {@linkplain Subject subject}. That of an instance
   * method is its receiver.
   *
   * @return the subject's position
   */
  Position subject() default Position.FIRST;

  /** Where a static method's subject stands among its parameters. */
  enum Position {
    /** First, as is usual in Java libraries: {@code Math}'s {@code pow(2)} squares. */
    FIRST,
    /** Last: {@code Math}'s {@code pow(2)} raises two. */
    LAST
  }

  /** Holds repeated {@link Derive} annotations; the compiler writes it for you. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return them, in source order
     */
    Derive[] value();
  }
}
