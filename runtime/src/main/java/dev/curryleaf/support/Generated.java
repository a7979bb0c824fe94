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
public @interface Generated {}
