/** Orders and copies key arguments. It knows nothing of caches. */
@NullMarked
package dev.curryleaf.internal.key;

import org.jspecify.annotations.NullMarked;
