package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.nested.Foreign;
import dev.curryleaf.toolkit.nested.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of nested values as a graph, with one node for each container and each distinct leaf.
 * Cycles and shared parts are ordinary edges here, so nothing is unfolded.
 */
final class ValueGraph {
  /** Whether values must also be of the same class to be equal. */
  enum Classes {
    IGNORED,
    COMPARED
  }

  /** What containers must share to be equal, apart from their children. */
  record Label(Kind kind, @Nullable Class<?> type) {}

  /** A container, a leaf, or one entry of a map (of kind LIST, holding its key and value). */
  static final class Node {
    final int id;
    final Kind kind;

    /** The container, or the leaf as it is compared. */
    final @Nullable Object value;

    /** A container's parts as they were read. */
    List<@Nullable Object> parts = List.of();

    final List<Node> children = new ArrayList<>(0);
    final List<Edge> parents = new ArrayList<>(1);

    private Node(int id, Kind kind, @Nullable Object value) {
      this.id = id;
      this.kind = kind;
      this.value = value;
    }

    boolean isOrdered() {
      return kind != Kind.SET && kind != Kind.MAP;
    }

    private void add(Node child) {
      child.parents.add(new Edge(this, isOrdered() ? children.size() : 0));
      children.add(child);
    }
  }

  /** A place in a parent. All the places in a set or map have position 0. */
  record Edge(Node parent, int position) {}

  private final Classes classes;
  private final List<Node> nodes = new ArrayList<>();
  private final IdentityHashMap<Object, Node> containers = new IdentityHashMap<>();

  /** Leaves by the class that matters for them, or by Object when none does. */
  private final Map<Class<?>, Map<@Nullable Object, Node>> leaves = new HashMap<>();

  private final Deque<Node> unread = new ArrayDeque<>();

  ValueGraph(Classes classes) {
    this.classes = classes;
  }

  /** Adds a value and all that it holds. */
  Node add(@Nullable Object value) {
    Node root = nodeOf(value);
    while (!unread.isEmpty()) {
      read(unread.remove());
    }
    return root;
  }

  /** Returns every node, in the order of their ids. */
  List<Node> nodes() {
    return nodes;
  }

  /**
   * Visits each node after its children.
   *
   * @return the nodes that were not visited, because they lead into a cycle
   */
  List<Node> visitChildrenFirst(Consumer<Node> visitor) {
    int[] unvisitedChildren =
        nodes.stream().mapToInt(node -> node.children.size()).toArray();
    Deque<Node> ready = new ArrayDeque<>(Sequences.filter(nodes, node -> node.children.isEmpty()));
    while (!ready.isEmpty()) {
      Node node = ready.pop();
      visitor.accept(node);
      for (Edge edge : node.parents) {
        if (--unvisitedChildren[edge.parent.id] == 0) {
          ready.push(edge.parent);
        }
      }
    }
    return Sequences.filter(nodes, node -> unvisitedChildren[node.id] > 0);
  }

  Label labelOf(Node node) {
    boolean typeMatters = classes == Classes.COMPARED || node.kind == Kind.RECORD;
    Class<?> type = typeMatters && node.value != null ? node.value.getClass() : null;
    return new Label(node.kind, type);
  }

  private void read(Node container) {
    container.parts = container.kind.parts(requireNonNull(container.value));
    Iterator<@Nullable Object> parts = container.parts.iterator();
    while (parts.hasNext()) {
      if (container.kind == Kind.MAP) {
        Node entry = newNode(Kind.LIST, null);
        entry.add(nodeOf(parts.next()));
        entry.add(nodeOf(parts.next()));
        container.add(entry);
      } else {
        container.add(nodeOf(parts.next()));
      }
    }
  }

  private Node nodeOf(@Nullable Object value) {
    Kind kind = Kind.of(value);
    if (kind == Kind.LEAF) {
      Class<?> type =
          classes == Classes.COMPARED && value != null ? value.getClass() : Object.class;
      Map<@Nullable Object, Node> known = leaves.computeIfAbsent(type, unused -> new HashMap<>());
      return Foreign.call(
          value, () -> known.computeIfAbsent(Leaves.canonical(value), key -> newNode(kind, key)));
    }
    return containers.computeIfAbsent(value, container -> {
      Node node = newNode(kind, container);
      unread.add(node);
      return node;
    });
  }

  private Node newNode(Kind kind, @Nullable Object value) {
    Node node = new Node(nodes.size(), kind, value);
    nodes.add(node);
    return node;
  }
}
