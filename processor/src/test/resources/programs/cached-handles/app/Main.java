package app;

import static com.google.common.truth.Truth.assertThat;

import java.util.*;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

final class Main {
  static void run() {
    staticMethods();
    recordsAndEnums();
    instances();
    overloads();
  }

  private static void staticMethods() {
    var squares = ShapesFn.squareCache();
    assertThat(squares.name()).isEqualTo("app.Shapes.square");
    assertThat(squares.peek(3)).isEmpty();
    squares.put(3, 10);
    assertThat(ShapesFn.square(3)).isEqualTo(10);
    assertThat(ShapesFn.square(4)).isEqualTo(16);
    squares.invalidateIf(n -> n % 2 == 1);
    assertThat(squares.peek(3)).isEmpty();
    assertThat(squares.peek(4)).hasValue(16L);

    // Boxed, these would be compared by identity.
    ShapesFn.distance(1000, 1000);
    ShapesFn.distance(1000, 1001);
    ShapesFn.distanceCache().invalidateIf((from, to) -> from == to);
    assertThat(ShapesFn.distanceCache().size()).isEqualTo(1);

    List<String> words = new ArrayList<>(List.of("b", "a"));
    ShapesFn.least(words);
    ShapesFn.least(List.of(1, 2, 3));
    words.add("0");
    assertThat(ShapesFn.leastCache().peek(List.of("b", "a")).orElseThrow().length()).isEqualTo(1);
    ShapesFn.leastCache().invalidateIf(values -> values.size() == 3);
    ShapesFn.leastCache().invalidateIf(values -> !values.remove("a"));
    assertThat(ShapesFn.leastCache().peek(List.of("b", "a"))).hasValue("a");
    assertThat(ShapesFn.leastCache().size()).isEqualTo(1);

    ShapesFn.sumCache().put(1, new int[] {2, 3}, 7);
    assertThat(ShapesFn.sumCache().peek(1, 2, 3)).hasValue(7);
    ShapesFn.sumCache().invalidateIf((first, rest) -> rest.length == 2);
    assertThat(ShapesFn.sum(1, 2, 3)).isEqualTo(6);
  }

  private static void recordsAndEnums() {
    Shapes_PlanetFn.label(Shapes.Planet.MARS, 1);
    Shapes_PlanetFn.labelCache().put(Shapes.Planet.VENUS, 1, "bright");
    Shapes_PlanetFn.labelCache().invalidateIf((planet, width) -> planet == Shapes.Planet.MARS);
    assertThat(Shapes_PlanetFn.labelCache().size()).isEqualTo(1);
    assertThat(Shapes_PlanetFn.label(Shapes.Planet.VENUS, 1)).isEqualTo("bright");
    assertThat(Shapes_PlanetFn.labelCache().name()).isEqualTo("app.Shapes.Planet.label");

    Shapes_BoxFn.copies(new Shapes.Box<>("a"), 2);
    Shapes_BoxFn.copies(new Shapes.Box<>(1), 2);
    Shapes_BoxFn.copiesCache().invalidateIf((box, count) -> box.content() instanceof Integer);
    assertThat(Shapes_BoxFn.copiesCache().peek(new Shapes.Box<>("a"), 2)).hasValue(List.of("a", "a"));
    assertThat(Shapes_BoxFn.copiesCache().size()).isEqualTo(1);
  }

  private static void instances() {
    MemoizedShapes<String, Integer> shapes = new MemoizedShapes<>();
    // The handle has the type that it had before it could give results.
    MemoizedShapes.LoadCache<String> loads = shapes.loadCache();
    loads.put("one", 1);
    Optional<Integer> one = loads.peek("one");
    assertThat(one).hasValue(shapes.load("one"));
    Predicate<CharSequence> isShort = key -> key.length() < 4;
    loads.invalidateIf(isShort);
    assertThat(shapes.load("one")).isNull();
    assertThat(loads.peek("one")).isEmpty();

    shapes.initialCache().put('z');
    assertThat(shapes.initial()).isEqualTo('z');
    assertThat(shapes.initialCache().peek()).hasValue('z');

    var directory = MemoizedShapes_Directory.wrap(name -> CompletableFuture.completedFuture("found"));
    directory.emailCache().put("ada", CompletableFuture.completedFuture("given"));
    assertThat(directory.email("ada").toCompletableFuture().join()).isEqualTo("given");
    assertThat(directory.emailCache().peek("ada").orElseThrow().toCompletableFuture().join()).isEqualTo("given");

    assertThat(new MemoizedMain_Us$d().rateCache().name()).isEqualTo("app.Main.Us$d.rate");
  }

  static class Us$d {
    @dev.curryleaf.Memoized int rate(int day) { return day; }
  }

  private static void overloads() {
    MemoizedShapes<String, Integer> shapes = new MemoizedShapes<>();
    shapes.find("a");
    shapes.find(new UUID(0, 0));
    shapes.find('a');
    shapes.find("a", () -> {}, 1);
    var finds = shapes.findCache();
    finds.invalidateIf((name, entry) -> entry == 1);
    assertThat(finds.peek("a", 1)).isEmpty();
    finds.invalidateIf((String name) -> true);
    assertThat(finds.peek("a")).isEmpty();
    finds.invalidateIf((char letter) -> letter == 'a');
    assertThat(finds.size()).isEqualTo(1);
    assertThat(finds.peek(new UUID(0, 0))).hasValue("by id");

    shapes.age(new java.util.Date(0));
    shapes.age(new java.sql.Date(0));
    shapes.ageCache().invalidateIf((java.sql.Date date) -> true);
    assertThat(shapes.ageCache().peek(new java.util.Date(0))).hasValue(1);
    assertThat(shapes.ageCache().size()).isEqualTo(1);
  }
}
