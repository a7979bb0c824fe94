package dev.curryleaf.benchmarks.cache;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/**
 * {@link PairHits} from two threads that share each cache. They warm up for longer, since on two
 * cores the JIT compiler has to compete with them.
 */
@Threads(2)
@Warmup(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class TwoThreadHits extends PairHits {}
