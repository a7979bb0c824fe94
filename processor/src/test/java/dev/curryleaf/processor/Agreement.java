package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.processor.model.form.NegationNames;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that every form of a random method agrees with a direct call. */
final class Agreement {
  private final RandomHost host;
  private final RandomMethod method;
  private final ClassLoader loader;
  private final Method original;
  private final List<Class<?>> types;
  private final List<Object> operands = new ArrayList<>();
  private final int receivers;
  private final boolean cachedByInstance;
  private final Object expected;
  private final List<String> expectedCalls;

  Agreement(RandomHost host, RandomMethod method, ClassLoader loader)
      throws ReflectiveOperationException {
    this.host = host;
    this.method = method;
    this.loader = loader;
    original = Stream.of(host.type(loader).getDeclaredMethods())
        .filter(m -> m.getName().equals(method.name()))
        .filter(m -> m.getReturnType() != RuntimeException.class)
        .findFirst()
        .orElseThrow();
    types = Reflect.operandTypes(original);
    receivers = Reflect.isStatic(original) ? 0 : 1;
    cachedByInstance = method.memoized() && receivers == 1 && host.hasMemoizedClass();
    for (int i = 0; i < types.size(); i++) {
      operands.add(i < receivers ? host.instance(loader, false) : sample(types.get(i), i));
    }
    expected = Reflect.call(original, operands);
    expectedCalls = Trace.drain();
    if (cachedByInstance) {
      operands.set(0, host.instance(loader, true));
    }
  }

  void check() throws ReflectiveOperationException {
    List<Integer> declared = IntStream.range(0, types.size()).boxed().toList();
    if (method.memoized()) {
      checkCache();
    }
    checkVariant(method.name(), declared);
    if (method.flipped()) {
      List<Integer> flipped = new ArrayList<>(declared);
      Collections.swap(flipped, 0, 1);
      checkForm(method.name() + "Flipped", flipped, types.size(), expected);
      checkVariant(method.name() + "Flipped", flipped);
    }
  }

  private void checkVariant(String name, List<Integer> declared)
      throws ReflectiveOperationException {
    int last = types.size() - 1;
    int unmarked = receivers == 1 ? 0 : last;
    List<Integer> supplied = new ArrayList<>(declared);
    supplied.add(supplied.remove(method.subject() < 0 ? unmarked : method.subject() + receivers));
    if (method.curried() || method.predicates()) {
      for (int bound = method.curried() ? 0 : last; bound <= last; bound++) {
        checkForm(name, supplied, bound, expected);
        if (method.predicates()) {
          checkForm(NegationNames.of(name), supplied, bound, !(Boolean) expected);
        }
      }
    }
    if (method.predicates()) {
      checkForm(NegationNames.of(name), declared, types.size(), !(Boolean) expected);
    }
  }

  private void checkForm(String name, List<Integer> order, int bound, Object result)
      throws ReflectiveOperationException {
    Method form = host.companion(loader).getDeclaredMethod(name, typesAt(order.subList(0, bound)));
    Object actual = Reflect.callForm(form, order.stream().map(operands::get).toList());
    expect(form.toString(), actual, result, method.memoized() ? List.of() : expectedCalls);
  }

  /** Leaves the result cached, so that no form may reach the body. */
  private void checkCache() throws ReflectiveOperationException {
    Class<?> owner = cachedByInstance ? operands.get(0).getClass() : host.companion(loader);
    Method entry = cachedByInstance
        ? original
        : owner.getDeclaredMethod(method.name(), types.toArray(Class<?>[]::new));
    expect("a miss", Reflect.call(entry, operands), expected, expectedCalls);
    expect("a hit", Reflect.call(entry, operands), expected, List.of());

    Memo handle = (Memo) Reflect.call(
        owner.getDeclaredMethod(method.name() + "Cache"),
        operands.subList(0, cachedByInstance ? 1 : 0));
    List<Integer> key =
        new ArrayList<>(receivers == 1 && !cachedByInstance ? List.of(0) : List.of());
    method.keys().forEach(parameter -> key.add(parameter + receivers));
    List<Object> arguments = new ArrayList<>(List.of(handle));
    key.forEach(position -> arguments.add(operands.get(position)));
    Reflect.call(handle.getClass().getDeclaredMethod("invalidate", typesAt(key)), arguments);
    expect("a call after invalidate", Reflect.call(entry, operands), expected, expectedCalls);
  }

  private void expect(String what, Object actual, Object result, List<String> calls) {
    assertWithMessage("%s of %s", what, method.source()).that(Trace.drain()).isEqualTo(calls);
    assertWithMessage("%s of %s", what, method.source()).that(actual).isEqualTo(result);
  }

  private Class<?>[] typesAt(List<Integer> positions) {
    return positions.stream().map(types::get).toArray(Class<?>[]::new);
  }

  private static Object sample(Class<?> type, int n) {
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), 1);
      Array.set(array, 0, sample(type.getComponentType(), n));
      return array;
    }
    Map<Class<?>, Object> primitives = Map.of(
        int.class,
        n,
        long.class,
        10L + n,
        double.class,
        0.5 + n,
        float.class,
        0.25f + n,
        boolean.class,
        n % 2 == 0,
        char.class,
        (char) ('a' + n),
        byte.class,
        (byte) (20 + n),
        short.class,
        (short) (30 + n));
    return Stream.<Object>of(40 + n, 50L + n, "text" + n, List.of(n))
        .filter(type::isInstance)
        .findFirst()
        .orElse(primitives.get(type));
  }
}
