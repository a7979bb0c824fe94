package dev.curryleaf.benchmarks.cache;

import org.openjdk.jmh.annotations.Threads;

/** {@link PairHits} from two threads that share each cache. */
@Threads(2)
public class TwoThreadHits extends PairHits {}
