/** Keeps memoized results in a Caffeine cache. */
module dev.curryleaf.caffeine {
  requires transitive com.github.benmanes.caffeine;
  requires transitive dev.curryleaf;
  requires static transitive org.jspecify;

  exports dev.curryleaf.caffeine;
}
