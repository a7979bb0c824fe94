package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.tree.ValueGraph.Edge;
import dev.curryleaf.toolkit.tree.ValueGraph.Node;
import java.util.ArrayDeque;
import java.util.Deque;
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
    List<Node> nodes = graph.nodes();
    long[] hashes = new long[nodes.size()];
    int[] unhashedChildren =
        nodes.stream().mapToInt(node -> node.children.size()).toArray();
    Deque<Node> ready = new ArrayDeque<>(Sequences.filter(nodes, node -> node.children.isEmpty()));
    while (!ready.isEmpty()) {
      Node node = ready.remove();
      hashes[node.id] = hash(node, hashes);
      for (Edge edge : node.parents) {
        if (--unhashedChildren[edge.parent().id] == 0) {
          ready.add(edge.parent());
        }
      }
    }
    List<Node> endless = Sequences.filter(nodes, node -> unhashedChildren[node.id] > 0);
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
    long content = 0;
    for (Node child : node.children) {
      content = node.isOrdered()
          ? Leaves.mix(content, hashes[child.id])
          : content + Leaves.mix(0, hashes[child.id]);
    }
    return Leaves.mix(Leaves.hash(name), content);
  }
}
