/**
 * The javac plug-in, whose checks need method bodies with their types. It shares no state with the
 * processor, which Gradle loads apart from it, and knows its work only by the generated classes.
 */
@NullMarked
package dev.curryleaf.processor.plugin;

import org.jspecify.annotations.NullMarked;
