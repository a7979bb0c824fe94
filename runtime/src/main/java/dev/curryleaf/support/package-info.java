/**
 * What generated code calls. Classes already generated keep working against it in later releases,
 * but it is not meant for hand-written code.
 */
@NullMarked
package dev.curryleaf.support;

import org.jspecify.annotations.NullMarked;
