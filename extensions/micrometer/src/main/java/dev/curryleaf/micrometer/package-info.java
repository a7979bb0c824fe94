/** Reports every cache to Micrometer, through {@link dev.curryleaf.micrometer.MemoMetrics}. */
@NullMarked
package dev.curryleaf.micrometer;

import org.jspecify.annotations.NullMarked;
