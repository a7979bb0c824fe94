package dev.curryleaf;

/** Asks for curried forms. */
public @interface Curried {
  String name() default "";
}
