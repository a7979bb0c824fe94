package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.ANY;
import static dev.curryleaf.cel.RuleType.BOOLEAN;
import static dev.curryleaf.cel.RuleType.DOUBLE;
import static dev.curryleaf.cel.RuleType.INT;
import static dev.curryleaf.cel.RuleType.LONG;
import static dev.curryleaf.cel.RuleType.STRING;
import static dev.curryleaf.cel.RuleType.listOf;
import static dev.curryleaf.cel.RuleType.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.function.Pred;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

final class SubjectsTest {
  enum Role {
    ADMIN,
    GUEST {
      @Override
      public String toString() {
        return "a guest";
      }
    }
  }

  private record Address(String city) {}

  private record User(
      String name,
      int age,
      Boolean active,
      Role role,
      Address address,
      Set<String> tags,
      Optional<Integer> rank,
      StringBuilder secret) {}

  record Tree(float weight, List<Tree> children) {}

  record Box<T>(T value, Map<Role, ? extends List<Address>> sites) {}

  record Broken(int fine, int broken) {
    @Override
    public int broken() {
      throw new IllegalStateException("no " + broken);
    }
  }

  private static final CelRules<User> USERS = CelRules.over(User.class);
  private static final User ANN = new User(
      "Ann",
      41,
      true,
      Role.GUEST,
      new Address("Pune"),
      Set.of("vip"),
      Optional.of(3),
      new StringBuilder("hunter2"));
  private static final User NOBODY =
      new User(null, 0, null, null, null, null, Optional.empty(), null);

  private static <T> boolean holds(Class<T> type, String rule, T subject) {
    return CelRules.over(type).predicate(rule).test(subject);
  }

  private static String failure(Executable call) {
    return assertThrows(RuleFailedException.class, call).getMessage();
  }

  @Test
  void scalars() {
    assertThat(holds(byte.class, "x == -1", (byte) -1)).isTrue();
    assertThat(holds(Short.class, "x > 1.5", (short) 2)).isTrue();
    assertThat(holds(Long.class, "x == 9223372036854775807", Long.MAX_VALUE)).isTrue();
    assertThat(holds(Float.class, "x > 0 && x * 2.0 == 1.0", 0.5f)).isTrue();
    assertThat(holds(Float.class, "x == 0.1", 0.1f)).isFalse();
    assertThat(holds(Double.class, "x == x", Double.NaN)).isFalse();
    assertThat(holds(Boolean.class, "!x", false)).isTrue();
    assertThat(holds(Character.class, "x == 'a'", 'a')).isTrue();
    assertThat(holds(String.class, "size(x) == 2 && x.matches('b')", "😀b")).isTrue();
    assertThat(holds(
            Instant.class, "x + duration('1h') > timestamp('1970-01-01T00:30:00Z')", Instant.EPOCH))
        .isTrue();
    assertThat(holds(Duration.class, "x.getMinutes() == 60", Duration.ofHours(1)))
        .isTrue();
  }

  @Test
  void numbersNeverWrap() {
    CelRules<Long> longs = CelRules.over(LONG);
    assertThat(failure(() -> longs.transform("x + 1", LONG).apply(Long.MAX_VALUE)))
        .contains("overflow");
    assertThat(failure(() -> longs.transform("x", INT).apply(1L << 31)))
        .contains("2147483648 is out of range for Integer");
    assertThat(failure(() -> longs.transform("x", Byte.class).apply(128L)))
        .contains("out of range for Byte");
    assertThat(failure(() -> longs.transform("1e100", Float.class).apply(0L)))
        .contains("out of range for Float");
    assertThat(longs.transform("double(x) / 2.0", Float.class).apply(1L)).isEqualTo(0.5f);
  }

  @Test
  void listsAndMaps() {
    assertThat(CelRules.over(listOf(INT))
            .transform("x.filter(n, n in [1, 3]).map(n, n * 2)", listOf(INT))
            .apply(List.of(1, 2, 3)))
        .containsExactly(2, 6)
        .inOrder();
    CelRules<Map<Integer, String>> maps = CelRules.over(mapOf(INT, STRING));
    assertThat(maps.transform("{x[1]: 1 in x}", mapOf(STRING, BOOLEAN)).apply(Map.of(1, "a")))
        .containsExactly("a", true);
    assertThat(failure(() -> maps.predicate("x[2] == 'a'").test(Map.of(1, "a"))))
        .contains("not present");
  }

  @Test
  void constantIndexesWorkInsideMacros() {
    assertThat(CelRules.over(listOf(listOf(INT)))
            .transform("x.map(row, row[1] + {1: 10}[1] + {true: 100}[true])", listOf(INT))
            .apply(List.of(List.of(1, 2))))
        .containsExactly(112);
  }

  @Test
  void dynamicDataIsCheckedAsItRuns() {
    CelRules<Map<String, Object>> json = CelRules.over(mapOf(STRING, ANY));
    Map<String, Object> data = new HashMap<>(
        Map.of("n", 1, "on", true, "role", Role.GUEST, "items", Arrays.asList(1.5f, null)));
    data.put("none", null);
    assertThat(json.predicate(
                "x.on && x.n == 1.0 && x.role == 'GUEST' && x.none == null && x.items[1] == null && !has(x.other)")
            .test(data))
        .isTrue();
    assertThat(json.predicate("x.on").test(data)).isTrue();
    assertThat(json.transform("{'all': x.items + [x.n]}", ANY).apply(data))
        .isEqualTo(Map.of("all", Arrays.asList(1.5, null, 1L)));
    assertThat(failure(() -> json.predicate("x.n").test(data)))
        .endsWith("expected bool but got Long");
    assertThat(failure(() -> json.transform("1u", ANY).apply(data)))
        .contains("cannot leave a rule");
  }

  @Test
  void dynamicDataExposesNoObjects() {
    Pred<Object> rule = CelRules.over(ANY).predicate("x != null");
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    assertThat(rule.test(null)).isFalse();
    assertThat(failure(() -> rule.test(List.of(ANN))))
        .contains("cannot read a " + User.class.getName());
    assertThat(failure(() -> rule.test(cycle))).contains("contains itself");
    assertThat(failure(() -> rule.test(Map.of(1, "a", 1L, "b")))).contains("the same key");
  }

  @Test
  void records() {
    assertThat(USERS
            .predicate(
                "x.name.startsWith('A') && x.age >= 18 && x.active && x.role == 'GUEST' && x.address.city == 'Pune' && 'vip' in x.tags && x.rank + 1 == 4")
            .test(ANN))
        .isTrue();
    assertThat(USERS.predicate("x.active").test(ANN)).isTrue();
    assertThat(USERS.transform("x.address", Address.class).apply(ANN))
        .isSameInstanceAs(ANN.address());
    assertThat(USERS.transform("x.role", Role.class).apply(ANN)).isEqualTo(Role.GUEST);
    assertThat(failure(() -> USERS.transform("x.name", Role.class).apply(ANN)))
        .endsWith("Role has no constant 'Ann'");
  }

  @Test
  void recursiveAndGenericRecords() {
    Tree tree = new Tree(1, List.of(new Tree(2, List.of()), new Tree(2, List.of())));
    assertThat(holds(
            Tree.class,
            "x.children.all(c, c.weight > x.weight) && x.children[0] == x.children[1] && x != x.children[0]",
            tree))
        .isTrue();
    assertThat(holds(
            Box.class,
            "x.value == 1 && x.sites['ADMIN'][0].city == 'Pune'",
            new Box<>(1, Map.of(Role.ADMIN, List.of(ANN.address())))))
        .isTrue();
  }

  @Test
  void nullComponents() {
    Pred<User> allNull = USERS.predicate(
        "x.name == null && x.address == null && x.rank == null && !has(x.tags) && has(x.age)");
    assertThat(allNull.test(NOBODY)).isTrue();
    assertThat(allNull.test(ANN)).isFalse();
    assertThat(USERS.predicate("has(x.address) && x.address.city == 'Pune'").test(NOBODY))
        .isFalse();
    assertThat(failure(() -> USERS.predicate("x.active").test(NOBODY)))
        .endsWith("expected bool but got null");
    assertThrows(
        RuleFailedException.class, () -> USERS.predicate("x.address.city == ''").test(NOBODY));
    assertThrows(
        RuleFailedException.class,
        () -> USERS.predicate("x.name.startsWith('A')").test(NOBODY));
    assertThrows(RuleFailedException.class, () -> USERS.predicate("x.age > 0").test(null));
  }

  @Test
  void onlyReadableComponentsCanBeReached() {
    for (String rule : List.of(
        "x.nmae == ''", "x.secret == ''", "x.class == ''", "x.toString() == ''", "x.age == ''")) {
      assertThrows(InvalidRuleException.class, () -> USERS.predicate(rule));
    }
    for (String rule :
        List.of("dyn(x).secret == ''", "dyn(x)['secret'] == ''", "string(dyn(x)) == ''")) {
      assertThat(failure(() -> USERS.predicate(rule).test(ANN))).doesNotContain("hunter2");
    }
  }

  @Test
  void componentsAreReadOnlyWhenNamed() {
    Broken subject = new Broken(1, 2);
    assertThat(holds(Broken.class, "x.fine == 1", subject)).isTrue();
    assertThat(assertThrows(
            RuleFailedException.class, () -> holds(Broken.class, "x.broken == 1", subject)))
        .hasCauseThat()
        .hasMessageThat()
        .isEqualTo("no 2");
  }

  @Test
  void unusableTypesAreRefused() {
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> CelRules.over(StringBuilder.class)))
        .hasMessageThat()
        .startsWith("Rules cannot use java.lang.StringBuilder;");
    assertThrows(IllegalArgumentException.class, () -> CelRules.over(List.class));
    assertThrows(IllegalArgumentException.class, () -> mapOf(DOUBLE, INT));
  }
}
