/** Lists the caches in use and reads their settings. It knows a cache only as a {@code Memo}. */
@NullMarked
package dev.curryleaf.internal.registry;

import org.jspecify.annotations.NullMarked;
