package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.nested.Foreign;
import dev.curryleaf.toolkit.nested.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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
 * A shared part is one node with several parents, and a cycle in the values is one in the graph.
 */
final class ValueGraph {
  /** Whether values must also be of the same class to be equal. */
  enum Classes {
    IGNORED,
    COMPARED;

    /** Tells whether containers of a kind must have the same class. */
    boolean matterFor(Kind kind) {
      return this == COMPARED || kind == Kind.RECORD;
    }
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

    List<Node> children = List.of();

    /**
     * Whether this is a list or array of nothing but numbers, characters and booleans. It then has
     * parts but no children, since a node for each byte would take a hundred times the memory.
     */
    boolean isFlat;

    private Node(int id, Kind kind, @Nullable Object value) {
      this.id = id;
      this.kind = kind;
      this.value = value;
    }

    boolean isOrdered() {
      return kind != Kind.SET && kind != Kind.MAP;
    }
  }

  private enum State {
    UNSEEN,
    OPEN,
    VISITED,
    LEADS_INTO_CYCLE
  }

  final Classes classes;
  private final List<Node> nodes = new ArrayList<>();
  private final IdentityHashMap<Object, Node> containers = new IdentityHashMap<>();

  /** Leaves by class and then by value. If classes are ignored, all are under {@code Object}. */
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
    State[] states = new State[nodes.size()];
    Arrays.fill(states, State.UNSEEN);
    int[] nextChild = new int[nodes.size()];
    Deque<Node> open = new ArrayDeque<>();
    for (Node start : nodes) {
      if (states[start.id] == State.UNSEEN) {
        open.push(start);
      }
      while (!open.isEmpty()) {
        Node node = open.element();
        states[node.id] = State.OPEN;
        if (nextChild[node.id] < node.children.size()) {
          Node child = node.children.get(nextChild[node.id]++);
          if (states[child.id] == State.UNSEEN) {
            open.push(child);
          }
        } else if (areVisited(open.pop().children, states)) {
          visitor.accept(node);
          states[node.id] = State.VISITED;
        } else {
          states[node.id] = State.LEADS_INTO_CYCLE;
        }
      }
    }
    return Sequences.filter(nodes, node -> states[node.id] == State.LEADS_INTO_CYCLE);
  }

  private static boolean areVisited(List<Node> children, State[] states) {
    for (Node child : children) {
      if (states[child.id] != State.VISITED) {
        return false;
      }
    }
    return true;
  }

  Label labelOf(Node node) {
    Class<?> type =
        classes.matterFor(node.kind) && node.value != null ? node.value.getClass() : null;
    return new Label(node.kind, type);
  }

  private void read(Node container) {
    container.parts = container.kind.parts(requireNonNull(container.value));
    container.isFlat = Leaves.isPrimitiveArray(container.value)
        || ((container.kind == Kind.LIST || container.kind == Kind.ARRAY)
            && container.parts.stream().allMatch(Leaves::isPrimitive));
    if (container.isFlat) {
      return;
    }
    List<Node> children = new ArrayList<>();
    Iterator<@Nullable Object> parts = container.parts.iterator();
    while (parts.hasNext()) {
      if (container.kind == Kind.MAP) {
        Node entry = newNode(Kind.LIST, null);
        entry.children = List.of(nodeOf(parts.next()), nodeOf(parts.next()));
        children.add(entry);
      } else {
        children.add(nodeOf(parts.next()));
      }
    }
    container.children = List.copyOf(children);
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
