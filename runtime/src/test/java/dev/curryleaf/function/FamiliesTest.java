package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every step has the operations that its place in the table of types calls for. */
final class FamiliesTest {
  private static final String OBJECT = "";
  private static final List<String> PRIMITIVES = List.of("Int", "Long", "Double");

  /** A cell of the table. {@code out} may also be {@code Pred} or {@code Sink}. */
  record Step(String in, String out) {
    boolean takesPrimitive() {
      return PRIMITIVES.contains(in);
    }

    boolean isFunction() {
      return out.equals(OBJECT) || PRIMITIVES.contains(out);
    }

    boolean isPrimitive() {
      return takesPrimitive() || PRIMITIVES.contains(out);
    }

    Step giving(String result) {
      return new Step(in, result);
    }

    @Override
    public String toString() {
      if (!isFunction()) {
        return in + out;
      }
      if (out.equals(OBJECT)) {
        return takesPrimitive() ? in + "Fn" : "Fn1";
      }
      return in.equals(out) ? in + "Op" : in + "To" + out + "Fn";
    }
  }

  static Stream<Step> steps() {
    return Stream.of(OBJECT, "Int", "Long", "Double")
        .flatMap(in -> Stream.of(OBJECT, "Int", "Long", "Double", "Pred", "Sink")
            .map(out -> new Step(in, out)));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void anOrdinaryStepKeepsItsPrimitives(Step step) throws ClassNotFoundException {
    List<String> wanted = new ArrayList<>();
    wanted.add("compose: " + new Step(OBJECT, step.out));
    if (step.takesPrimitive()) {
      wanted.add("compose" + step.in + ": " + step);
    }
    if (step.out.equals("Sink")) {
      wanted.add("andThen: " + step);
    } else {
      wanted.add((step.isPrimitive() ? "memoized: " : "memoize: ") + step);
    }
    if (step.out.equals("Pred")) {
      Stream.of("of", "and", "or", "negate").forEach(name -> wanted.add(name + ": " + step));
      wanted.add("explain: Explanation");
      if (step.takesPrimitive()) {
        wanted.add("not: " + step);
      }
    }
    if (step.isFunction()) {
      wanted.add("satisfies: " + step.giving("Pred"));
      boolean bothPrimitive = step.takesPrimitive() && PRIMITIVES.contains(step.out);
      wanted.add((bothPrimitive ? "andThenTo: " : "andThen: ") + step.giving(OBJECT));
      if (step.isPrimitive()) {
        PRIMITIVES.forEach(out -> wanted.add("andThenTo" + out + ": " + step.giving(out)));
      }
    }
    assertThat(operations(step.toString())).containsAtLeastElementsIn(wanted);
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aCheckedStepStaysChecked(Step step) throws ClassNotFoundException {
    List<String> wanted = new ArrayList<>(List.of("unchecked: " + step));
    if (step.out.equals("Pred")) {
      Stream.of("and", "or", "negate").forEach(name -> wanted.add(name + ": Checked" + step));
    } else if (step.out.equals("Sink") || (step.takesPrimitive() && step.in.equals(step.out))) {
      wanted.add("andThen: Checked" + step);
    }
    if (step.isFunction()) {
      wanted.add("andThen: Checked" + step.giving(OBJECT));
      wanted.add("satisfies: Checked" + step.giving("Pred"));
    }
    assertThat(operations("Checked" + step)).containsAtLeastElementsIn(wanted);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void widerTypesHaveWhatTheirSiblingsHave(int arity) throws ClassNotFoundException {
    Set<String> ofPredicates = names("Pred");
    ofPredicates.addAll(names("Fn" + arity));
    Set<String> ofFunctions = names("Fn1");
    // One function cannot give several arguments, and a predicate's result is combined otherwise.
    ofFunctions.remove("compose");
    ofPredicates.removeAll(Set.of("compose", "apply", "andThen", "satisfies"));
    assertThat(names("Pred" + arity)).isEqualTo(ofPredicates);
    assertThat(names("Fn" + arity)).containsAtLeastElementsIn(ofFunctions);
  }

  /**
   * A generated predicate is a record with a component for each bound parameter, whatever its name.
   * Another method here would clash with the accessor of a record that already exists.
   */
  @Test
  void predicatesGainNoMethodWithoutParameters() throws ClassNotFoundException {
    for (String name : List.of("Pred", "IntPred", "LongPred", "DoublePred")) {
      for (String prefix : List.of("", "Checked")) {
        assertWithMessage(prefix + name)
            .that(List.of("negate", "memoize", "unchecked"))
            .containsAtLeastElementsIn(methods(prefix + name)
                .filter(method -> method.getParameterCount() == 0)
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .map(Method::getName)
                .distinct()
                .toList());
      }
    }
  }

  private static List<String> operations(String type) throws ClassNotFoundException {
    return methods(type)
        .map(method -> method.getName() + ": " + method.getReturnType().getSimpleName())
        .toList();
  }

  private static Set<String> names(String type) throws ClassNotFoundException {
    return new TreeSet<>(methods(type).map(Method::getName).toList());
  }

  private static Stream<Method> methods(String type) throws ClassNotFoundException {
    return Stream.of(Class.forName(Fn1.class.getPackageName() + "." + type).getMethods());
  }
}
