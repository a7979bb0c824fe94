package dev.curryleaf.spring;

/** An instance of a caching subclass or wrapper, which is what holds caches. */
record CacheOwner(CachedType type, Object instance) {}
