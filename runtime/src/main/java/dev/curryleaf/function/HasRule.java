package dev.curryleaf.function;

/** A predicate of ours that knows how it was written. Any other predicate is a leaf. */
interface HasRule {
  Rule rule();
}
