/** Estimates what the writers' output costs in a class file. Change it when they change. */
@NullMarked
package dev.curryleaf.processor.write.size;

import org.jspecify.annotations.NullMarked;
