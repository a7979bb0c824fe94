package dev.curryleaf.toolkit.tree;

import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.tree.ValueGraph.Node;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the nodes of a graph so that two have the same number exactly when they are deeply equal.
 *
 * <p>A node is numbered after its children, by looking up its label and their numbers. Nodes that
 * lead into a cycle have no such order; they are left to {@link Refinement}.
 */
final class Equivalence {
  private static final int UNKNOWN = -1;

  private final ValueGraph graph;
  private final int[] numbers;
  private final Map<ValueGraph.Label, Integer> labels = new HashMap<>();

  Equivalence(ValueGraph graph) {
    this.graph = graph;
    numbers = new int[graph.nodes().size()];
    Arrays.fill(numbers, UNKNOWN);
    Map<Object, Node> firstWith = new HashMap<>();
    List<Node> endless = graph.visitChildrenFirst(node -> numbers[node.id] = node.kind == Kind.LEAF
        ? node.id
        : firstWith.computeIfAbsent(
                node.isFlat ? new FlatContent(node) : signatureOf(node), unused -> node)
            .id);
    if (!endless.isEmpty()) {
      Collection<List<Node>> alike =
          endless.stream().collect(Collectors.groupingBy(this::signatureOf)).values();
      Refinement refinement = new Refinement(numbers.length, alike);
      endless.forEach(node -> numbers[node.id] = refinement.representativeOf(node).id);
    }
  }

  boolean areEqual(Node one, Node other) {
    return numberOf(one) == numberOf(other);
  }

  int numberOf(Node node) {
    return numbers[node.id];
  }

  private Signature signatureOf(Node node) {
    int[] children = new int[node.children.size()];
    Arrays.setAll(children, index -> numberOf(node.children.get(index)));
    if (!node.isOrdered()) {
      Arrays.sort(children);
    }
    return new Signature(
        labels.computeIfAbsent(graph.labelOf(node), unused -> labels.size()), children);
  }

  /** Matches the lists and arrays that have parts but no children by those parts. */
  private final class FlatContent {
    private final Node node;

    FlatContent(Node node) {
      this.node = node;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof FlatContent that
          && graph.labelOf(node).equals(graph.labelOf(that.node))
          && node.parts.size() == that.node.parts.size()
          && (Leaves.areIdenticalPrimitiveArrays(node.value, that.node.value)
              || IntStream.range(0, node.parts.size())
                  .allMatch(index -> Leaves.areEqual(
                      node.parts.get(index), that.node.parts.get(index), graph.classes)));
    }

    @Override
    public int hashCode() {
      return Long.hashCode(Leaves.hashAll(node.parts));
    }
  }
}
