/** Annotated types of several shapes, which the build compiles with the processor. */
package dev.curryleaf.engine.samples;
