package dev.curryleaf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the operand that is supplied last, the one a stream feeds in.
 *
 * <p>A method's operands are its receiver, if it has one, then its parameters. Without this mark
 * the subject is the receiver, or else the last parameter. The other operands are bound first, in
 * their declared order.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Subject {}
