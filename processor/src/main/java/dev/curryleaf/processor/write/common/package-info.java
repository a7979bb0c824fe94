/** What all writers share: names, types, annotations and the text of a file. */
@NullMarked
package dev.curryleaf.processor.write.common;

import org.jspecify.annotations.NullMarked;
