/**
 * Caches the {@code @Memoized} methods of Spring Boot's beans. It needs no configuration; see
 * {@link dev.curryleaf.spring.CurryleafAutoConfiguration}.
 */
@NullMarked
package dev.curryleaf.spring;

import org.jspecify.annotations.NullMarked;
