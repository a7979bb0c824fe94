/** The arithmetic of eviction, and its memory of evicted keys. It knows nothing of entries. */
@NullMarked
package dev.curryleaf.internal.eviction;

import org.jspecify.annotations.NullMarked;
