package dev.curryleaf.internal.key;

import static com.google.common.truth.Truth.assertThat;

import java.lang.reflect.Modifier;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings({"IdentityHashMapUsage", "JdkObsolete", "JavaUtilDate"}) // Users pass these.
class KeyCopiesTest {
  static Stream<Object> mutable() {
    List<String> list = List.of("a", "b");
    Map<String, String> map = Map.of("a", "b");
    Stack<String> stack = new Stack<>();
    stack.addAll(list);
    Properties properties = new Properties();
    properties.putAll(map);
    return Stream.of(
        new ArrayList<>(list),
        new LinkedList<>(list),
        new Vector<>(list),
        stack,
        new CopyOnWriteArrayList<>(list),
        new ArrayList<>(list).subList(0, 1),
        Collections.synchronizedList(new ArrayList<>(list)),
        new HashSet<>(list),
        new TreeSet<>(list),
        new TreeSet<>(list).descendingSet(),
        new ConcurrentSkipListSet<>(list),
        new CopyOnWriteArraySet<>(list),
        EnumSet.of(TimeUnit.DAYS),
        new HashMap<>(map).keySet(),
        new HashMap<>(map).entrySet(),
        new ConcurrentHashMap<>(map).keySet(),
        new HashMap<>(map),
        new LinkedHashMap<>(map),
        new TreeMap<>(map),
        new Hashtable<>(map),
        properties,
        new ConcurrentHashMap<>(map),
        new ConcurrentSkipListMap<>(map).tailMap("a"),
        new EnumMap<>(Map.of(TimeUnit.DAYS, "b")),
        new IdentityHashMap<>(map),
        new WeakHashMap<>(map),
        BitSet.valueOf(new long[] {5}),
        new Date(5),
        new Timestamp(5));
  }

  @ParameterizedTest
  @MethodSource("mutable")
  void copyIsEqualHasEveryPublicClassAndOutlastsAChange(Object original) {
    Object copy = KeyCopies.of(original);
    assertThat(copy).isEqualTo(original);
    assertThat(original).isEqualTo(copy);
    int hash = original.hashCode();
    for (Class<?> type = original.getClass(); type != null; type = type.getSuperclass()) {
      if (Modifier.isPublic(type.getModifiers())) {
        assertThat(copy).isInstanceOf(type);
      }
    }
    change(original);
    assertThat(copy).isNotEqualTo(original);
    assertThat(copy.hashCode()).isEqualTo(hash);
  }

  private static void change(Object value) {
    if (value instanceof Collection<?> collection) {
      collection.clear();
    } else if (value instanceof Map<?, ?> map) {
      map.clear();
    } else if (value instanceof BitSet bits) {
      bits.clear();
    } else {
      ((Date) value).setTime(9_000);
    }
  }

  @Test
  void copiesWhatIsNestedEvenInWhatCannotChange() {
    List<Integer> inner = new ArrayList<>(List.of(1));
    Object copy = KeyCopies.of(new Object[] {
      List.of(inner),
      Map.of("k", Set.of(inner)),
      Optional.of(inner),
      Collections.unmodifiableList(inner)
    });
    inner.clear();
    List<Integer> one = List.of(1);
    assertThat(Arrays.asList((Object[]) copy))
        .containsExactly(List.of(one), Map.of("k", Set.of(one)), Optional.of(one), one)
        .inOrder();
  }

  @Test
  void arrayInACollectionKeepsTheIdentityThatItIsComparedBy() {
    List<int[]> original = new ArrayList<>(List.of(new int[] {1}));
    assertThat(KeyCopies.of(original)).isEqualTo(original);
  }

  @Test
  void leavesAloneWhatCannotChangeOrCannotBeCopiedWithItsClass() {
    for (Object value : List.of("a", List.of(1, 2), Set.of(1), new Attributes(), new Own())) {
      assertThat(KeyCopies.of(value)).isSameInstanceAs(value);
    }
  }

  @SuppressWarnings("serial")
  private static final class Own extends ArrayList<String> {}
}
