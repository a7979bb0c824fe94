/** Keeps memoized results in a Caffeine cache. */
@NullMarked
package dev.curryleaf.caffeine;

import org.jspecify.annotations.NullMarked;
