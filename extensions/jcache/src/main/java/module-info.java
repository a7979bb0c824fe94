/** Keeps memoized results in a JCache (JSR 107) cache, which several JVMs can share. */
// The JCache API has no module descriptor, so it is named after its jar.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.curryleaf.jcache {
  requires transitive cache.api;
  requires transitive dev.curryleaf;
  requires static transitive org.jspecify;
  // To make a result that is not Serializable without running a constructor.
  requires jdk.unsupported;

  exports dev.curryleaf.jcache;
}
