package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import java.util.List;
import java.util.function.Function;

class Out<T> {
  final T outer;

  @Curried Out(T outer) { this.outer = outer; }

  @Predicates boolean isSet() { return outer != null; }
  @Curried <R> R fold(Function<? super T, R> f) { return f.apply(outer); }
  @Curried @SuppressWarnings("hiding") <T> List<Object> pair(T other) { return List.of(outer, other); }

  class In<U> {
    final U inner;

    @Curried In(U inner) { this.inner = inner; }

    @Curried String join(T first, U second) { return "" + outer + inner + first + second; }
    @Predicates boolean isFull() { return inner != null; }
  }

  abstract static class Node<N extends Node<N>> {
    @Predicates boolean isLeaf() { return true; }
  }

  static final class Leaf extends Node<Leaf> {}
}
