/** Reports every cache to Micrometer. */
// Micrometer has a module name, but no module descriptor.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.curryleaf.micrometer {
  requires transitive dev.curryleaf;
  requires transitive micrometer.core;
  requires static transitive org.jspecify;

  exports dev.curryleaf.micrometer;
}
