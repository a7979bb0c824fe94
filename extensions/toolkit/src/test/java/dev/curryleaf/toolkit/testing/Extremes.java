package dev.curryleaf.toolkit.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;

/** Inputs and conditions that break recursive or exponential code. */
public final class Extremes {
  /** Far more levels than a small stack has frames. */
  public static final int DEEP = 50_000;

  private Extremes() {}

  /** Runs the checks on a thread with a small stack. */
  public static void onSmallStack(Runnable checks) throws Exception {
    FutureTask<Boolean> task = new FutureTask<>(checks, true);
    new Thread(null, task, "small stack", 256 * 1024).start();
    task.get();
  }

  /** Returns the leaf inside so many lists. */
  public static List<Object> nested(int depth, Object leaf) {
    List<Object> list = List.of(leaf);
    for (int level = 1; level < depth; level++) {
      list = Collections.singletonList(list);
    }
    return list;
  }

  /** Returns so many lists, each holding the one below twice: 2^depth leaves. */
  public static List<Object> doubled(int depth, Object leaf) {
    List<Object> list = List.of(leaf, leaf);
    for (int level = 1; level < depth; level++) {
      list = List.of(list, list);
    }
    return list;
  }

  /** Returns a ring of lists, each holding the leaf and the next list. */
  public static List<Object> ring(int length, Object leaf) {
    List<Object> first = new ArrayList<>(List.of(leaf));
    List<Object> last = first;
    for (int count = 1; count < length; count++) {
      List<Object> next = new ArrayList<>(List.of(leaf));
      last.add(next);
      last = next;
    }
    last.add(first);
    return first;
  }

  /** Returns a modifiable map of the keys and values in turn. */
  public static Map<Object, Object> mapOf(Object... keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int index = 0; index < keysAndValues.length; index += 2) {
      map.put(keysAndValues[index], keysAndValues[index + 1]);
    }
    return map;
  }

  /** Returns how many bytes the code allocates, which shows its growth without any timing. */
  public static long bytesAllocatedBy(Runnable code) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    code.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
