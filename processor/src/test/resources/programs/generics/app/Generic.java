package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

final class Generic {
  @Curried static <T, R> List<R> map(Function<T, R> f, List<T> list) { return list.stream().map(f).toList(); }
  @Curried static <T> List<T> take(int n, List<T> list) { return list.subList(0, n); }
  @Predicates static <T> boolean isEmpty(List<T> list) { return list.isEmpty(); }
  @Predicates static <K, V extends Number> boolean isBare(Map<K, V> map) { return map.isEmpty(); }
  @Predicates static <T extends Number> boolean isPositive(T number) { return number.intValue() > 0; }
  @Predicates static <T> boolean isLong(T[] array) { return array.length > 1; }
  @Predicates static <T> boolean acceptsAny(List<? super T> sink) { return sink.isEmpty(); }
  @Predicates static <T> boolean isFlat(List<List<T>> rows) { return rows.size() == 1; }

  @Predicates
  static <T extends Number & Comparable<? super T>> boolean exceeds(@Subject T value, T limit) {
    return value.compareTo(limit) > 0;
  }

  @Predicates static <T extends Number & Comparable<T>> boolean isWhole(T value) { return value.doubleValue() % 1 == 0; }
  @Curried @SuppressWarnings("rawtypes") static int count(int extra, List raw) { return raw.size() + extra; }
}
