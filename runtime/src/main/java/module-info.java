/** Curryleaf's annotations, and the function types and caches behind the code they generate. */
module dev.curryleaf {
  // Not transitive, so that users need no JSpecify jar even to compile. That is why public types
  // with nullness annotations suppress the "exports" lint.
  requires static org.jspecify;

  exports dev.curryleaf;
  exports dev.curryleaf.function;
  exports dev.curryleaf.memo;
  exports dev.curryleaf.support;
}
