/**
 * What the engine's tests share. A test describes a method with a {@link Declaration}, has the
 * processor generate its cache, and calls it as a {@link CachedMethod}. Nothing here depends on the
 * engine's internal classes.
 */
package dev.curryleaf.engine.harness;
