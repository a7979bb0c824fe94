package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Pause;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Counts what lazy properties allocate, and overflows the stack in them. It runs interpreted. */
final class LazyProperties {
  private static final int HEIGHTS = 150;

  static class Node {
    Runnable hook = () -> {};

    @Memoized
    String name() {
      hook.run();
      return "name";
    }

    @Memoized
    long size() {
      hook.run();
      return 1_000;
    }

    @Memoized
    String nothing() {
      return null;
    }
  }

  private static int overflows;

  private LazyProperties() {}

  public static void main(String[] args) throws Exception {
    allocatesOnlyTheInstance();
    overflowLeavesNoneStuck(false);
    overflowLeavesNoneStuck(true);
    waiterNoticesAFailureThatWasOnlyStored();
  }

  private static void allocatesOnlyTheInstance() {
    long instance = allocatedBy(MemoizedLazyProperties_Node::new);
    assertThat(allocatedBy(() -> read(read(new MemoizedLazyProperties_Node()))))
        .isEqualTo(instance);
    var moved = new MemoizedLazyProperties_Node();
    moved.nameCache().clear();
    moved.sizeCache().clear();
    moved.nothingCache().clear();
    assertThat(allocatedBy(() -> read(moved))).isEqualTo(0);
  }

  private static Node read(Node node) {
    if (!node.name().equals("name") || node.size() != 1_000 || node.nothing() != null) {
      throw new AssertionError("wrong result");
    }
    return node;
  }

  private static long allocatedBy(Supplier<Node> work) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = -1;
    // The first rounds link the code.
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Node node = work.get();
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
      assertThat(node).isNotNull();
    }
    return allocated;
  }

  private static void overflowLeavesNoneStuck(boolean movesWhileComputing) throws Exception {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < HEIGHTS; i++) {
      var node = new MemoizedLazyProperties_Node();
      if (movesWhileComputing) {
        node.hook = () -> {
          node.nameCache();
          node.sizeCache();
        };
      }
      nodes.add(node);
    }
    overflows = 0;
    dive(nodes.toArray(Node[]::new));
    assertThat(overflows).isGreaterThan(5);
    for (Node node : nodes) {
      new Caller(() -> read(node)).result();
    }
  }

  /** Reads one node at each depth near the overflow, and returns how many frames off that is. */
  @SuppressWarnings("InfiniteRecursion") // The overflow is the point.
  private static int dive(Node[] nodes) {
    int height = 0;
    try {
      height = dive(nodes) + 1;
    } catch (StackOverflowError e) {
      overflows++;
    }
    if (height < nodes.length) {
      try {
        nodes[height].name();
      } catch (StackOverflowError e) {
        overflows++;
      }
      try {
        nodes[height].size();
      } catch (StackOverflowError e) {
        overflows++;
      }
    }
    return height;
  }

  /**
   * No thread can be held at a depth where it cannot even call {@code fail}, so this makes the one
   * store that such a thread makes.
   */
  private static void waiterNoticesAFailureThatWasOnlyStored() throws Exception {
    var node = new MemoizedLazyProperties_Node();
    Pause forGood = new Pause();
    node.hook = () -> {
      node.hook = () -> {};
      forGood.here();
    };
    forGood.start(node::name);
    Caller waiter = Caller.waiting(node::name);
    var claim = node.getClass().getDeclaredField("nameClaim");
    claim.setAccessible(true);
    claim.set(node, new StackOverflowError());
    assertThat(waiter.result()).isEqualTo("name");
  }
}
