/** Times Curryleaf and a peer in alternating forks, and keeps the pairs. */
@NullMarked
package dev.curryleaf.benchmarks.ratio;

import org.jspecify.annotations.NullMarked;
