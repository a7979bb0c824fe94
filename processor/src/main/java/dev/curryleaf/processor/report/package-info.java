/** What can be wrong, and the findings that say where. */
@NullMarked
package dev.curryleaf.processor.report;

import org.jspecify.annotations.NullMarked;
