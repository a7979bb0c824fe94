package dev.curryleaf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves a parameter of a {@link Memoized} method out of the key, for an argument that does not
 * change the result: a trace id, a logger, a connection. The call that computes passes its own
 * argument to the method. The cache keeps no reference to it.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface NotKey {}
