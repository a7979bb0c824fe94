/** Turns the results into the tables and the chart of the performance page. */
@NullMarked
package dev.curryleaf.benchmarks.report;

import org.jspecify.annotations.NullMarked;
