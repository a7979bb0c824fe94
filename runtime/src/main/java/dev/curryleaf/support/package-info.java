/**
 * What generated code calls. Classes already generated keep working against it in later releases,
 * but it is not meant for hand-written code.
 *
 * <p>The public types are that interface: {@link dev.curryleaf.support.MemoSpec} builds a
 * {@link dev.curryleaf.support.MemoCache}, which holds subclasses of
 * {@link dev.curryleaf.support.MemoEntry} and is reached by users through a
 * {@link dev.curryleaf.support.MemoHandle}. A {@link dev.curryleaf.support.LazyProperty} does
 * without a cache for as long as it can.
 *
 * <p>The other classes are the cache engine. They are here only because they share an entry's
 * fields, which must not be public; what needs no entry is in {@code dev.curryleaf.internal}. Each
 * layer uses only those below it, except that an engine creates its own interception:
 *
 * <pre>
 * LazyFields              one result in an instance's own fields, until it needs a MemoCache
 * MemoCache               a hit; hands all else to its Engine
 * Interception            lets a container steer misses and changes, with DraftCache
 * Engine                  one cache's parts, made at its first use
 * Claims                  which caller computes, and what the others get
 * Refresher               recomputes in the background
 * Results, SharedFuture   whether a result is kept, and when its future has completed
 * Storage                 where results are: HeapStorage, or ExternalStorage with its StoreLink
 * Housekeeping            lets one thread at a time at the Bounds, with Notes and Batches
 * Bounds                  size and age, through Eviction and ExpiryQueue
 * Entries                 changes an entry's state; Waits and Sleep block on one
 * Table                   hash codes to nodes, through Shard, Slots, Collisions and KeyTree
 * Outcomes, Expiry        the states of an entry, and its times
 * </pre>
 */
@NullMarked
package dev.curryleaf.support;

import org.jspecify.annotations.NullMarked;
