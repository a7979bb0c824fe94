/** Keeps memoized results in a JCache (JSR 107) cache, which several JVMs can share. */
@NullMarked
package dev.curryleaf.jcache;

import org.jspecify.annotations.NullMarked;
