/** An immutable model of types and signatures, free of any one compiler's quirks. */
@NullMarked
package dev.curryleaf.processor.model.type;

import org.jspecify.annotations.NullMarked;
