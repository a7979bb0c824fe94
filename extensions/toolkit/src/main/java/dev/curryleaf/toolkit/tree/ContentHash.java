package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.tree.ValueGraph.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hashes a nested value so that deeply equal values agree, however they share or loop. */
final class ContentHash {
  /** How many levels are taken into account among containers that lead into a cycle. */
  private static final int CYCLIC_LEVELS = 16;

  private ContentHash() {}

  static long of(@Nullable Object value) {
    ValueGraph graph = new ValueGraph(ValueGraph.Classes.IGNORED);
    Node root = graph.add(value);
    long[] hashes = new long[graph.nodes().size()];
    List<Node> endless = graph.visitChildrenFirst(node -> hashes[node.id] = hash(node, hashes));
    for (int level = 0; level < CYCLIC_LEVELS && !endless.isEmpty(); level++) {
      long[] shallower = hashes.clone();
      endless.forEach(node -> hashes[node.id] = hash(node, shallower));
    }
    return hashes[root.id];
  }

  private static long hash(Node node, long[] hashes) {
    if (node.kind == Kind.LEAF) {
      return Leaves.hash(node.value);
    }
    String name = node.kind == Kind.RECORD
        ? requireNonNull(node.value).getClass().getName()
        : node.kind.name();
    long content = node.isFlat ? Leaves.hashAll(node.parts) : 0;
    for (Node child : node.children) {
      content = node.isOrdered()
          ? Leaves.mix(content, hashes[child.id])
          : content + Leaves.mix(0, hashes[child.id]);
    }
    return Leaves.mix(Leaves.hash(name), content);
  }
}
