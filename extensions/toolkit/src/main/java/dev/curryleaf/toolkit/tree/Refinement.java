package dev.curryleaf.toolkit.tree;

import dev.curryleaf.toolkit.tree.ValueGraph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sorts the nodes that lead into cycles into blocks of deeply equal ones.
 *
 * <p>This is partition refinement, as used to minimize automata. Nodes that look alike start in one
 * block. If only some nodes of a block have their child at some position in a given block, they
 * cannot equal the others, so the block is split. That is repeated until nothing splits. Comparing
 * pair by pair would have to guess which members of two sets belong together; this does not. The
 * largest piece of a split is not queued again (Hopcroft's rule), which bounds the work by n log n.
 */
final class Refinement {
  /** All the nodes, each block's members side by side. */
  private final Node[] order;

  private final int[] placeOf;
  private final Block[] blockOf;
  private final Deque<Block> unexamined = new ArrayDeque<>();

  private final Map<Node, List<Edge>> parents = new HashMap<>();

  /** A place in a parent. All the places in a set or map have position 0. */
  private record Edge(Node parent, int position) {}

  /** A range of {@code order}. */
  private static final class Block {
    int start;
    int end;

    Block(int start, int end) {
      this.start = start;
      this.end = end;
    }

    int size() {
      return end - start;
    }
  }

  /**
   * Takes the size of the graph, and all its nodes that lead into a cycle, grouped by how they
   * look.
   */
  Refinement(int nodeCount, Collection<List<Node>> alike) {
    order = alike.stream().flatMap(List::stream).toArray(Node[]::new);
    placeOf = new int[nodeCount];
    blockOf = new Block[nodeCount];
    Block all = new Block(0, order.length);
    for (int place = 0; place < order.length; place++) {
      placeOf[order[place].id] = place;
      blockOf[order[place].id] = all;
    }
    for (Node parent : order) {
      for (int index = 0; index < parent.children.size(); index++) {
        Node child = parent.children.get(index);
        if (blockOf[child.id] != null) {
          parents
              .computeIfAbsent(child, unused -> new ArrayList<>())
              .add(new Edge(parent, parent.isOrdered() ? index : 0));
        }
      }
    }
    unexamined.add(all);
    split(all, alike);
    while (!unexamined.isEmpty()) {
      splitParentsOf(unexamined.pop());
    }
  }

  /** Returns the same node for all that are deeply equal. */
  Node representativeOf(Node node) {
    return order[blockOf[node.id].start];
  }

  private void splitParentsOf(Block block) {
    Map<Node, List<Integer>> positions = new HashMap<>();
    for (int place = block.start; place < block.end; place++) {
      for (Edge edge : parents.getOrDefault(order[place], List.of())) {
        if (blockOf[edge.parent().id].size() > 1) {
          positions
              .computeIfAbsent(edge.parent(), unused -> new ArrayList<>())
              .add(edge.position());
        }
      }
    }
    Map<Block, Map<int[], List<Node>>> groups = new HashMap<>();
    positions.forEach((parent, held) -> groups
        .computeIfAbsent(blockOf[parent.id], unused -> new TreeMap<>(Arrays::compare))
        .computeIfAbsent(sorted(held), unused -> new ArrayList<>())
        .add(parent));
    groups.forEach((mixed, byPositions) -> split(mixed, byPositions.values()));
  }

  private static int[] sorted(List<Integer> numbers) {
    int[] sorted = new int[numbers.size()];
    Arrays.setAll(sorted, numbers::get);
    Arrays.sort(sorted);
    return sorted;
  }

  /** Splits a block into the groups and the rest of its members. */
  private void split(Block block, Collection<List<Node>> groups) {
    List<Block> pieces = new ArrayList<>();
    int next = block.start;
    for (List<Node> group : groups) {
      pieces.add(new Block(next, next + group.size()));
      for (Node node : group) {
        moveTo(node, next++);
      }
    }
    pieces.add(new Block(next, block.end));
    pieces.sort(Comparator.comparingInt(Block::size));
    Block largest = pieces.remove(pieces.size() - 1);
    block.start = largest.start;
    block.end = largest.end;
    for (Block piece : pieces) {
      for (int place = piece.start; place < piece.end; place++) {
        blockOf[order[place].id] = piece;
      }
      unexamined.push(piece);
    }
  }

  private void moveTo(Node node, int place) {
    Node displaced = order[place];
    order[placeOf[node.id]] = displaced;
    placeOf[displaced.id] = placeOf[node.id];
    order[place] = node;
    placeOf[node.id] = place;
  }
}
