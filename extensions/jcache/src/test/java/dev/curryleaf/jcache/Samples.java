package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import javax.cache.Cache;

/** Results that some provider's own codec changes, refuses or hangs on. */
final class Samples {
  record Order(String item, Optional<Money> price, int count) {}

  /** Not Serializable, and has no constructor without arguments. */
  static class Money {
    private final long cents;

    Money(long cents) {
      this.cents = cents;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Money money && cents == money.cents;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(cents);
    }
  }

  static class Named {
    String name;

    @Override
    public boolean equals(Object other) {
      return other instanceof Named named && Objects.equals(name, named.name);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(name);
    }
  }

  /** Java serialization would silently lose the name. */
  static final class Pet extends Named implements Serializable {
    private static final long serialVersionUID = 1;

    Pet(String name) {
      this.name = name;
    }
  }

  static final class Link implements Serializable {
    private static final long serialVersionUID = 1;
    Link next;

    static Link chain(int length) {
      Link head = null;
      for (int i = 0; i < length; i++) {
        Link link = new Link();
        link.next = head;
        head = link;
      }
      return head;
    }

    int length() {
      int length = 0;
      for (Link link = this; link != null; link = link.next) {
        length++;
      }
      return length;
    }
  }

  private Samples() {}

  private static List<Object> values() {
    Map<String, Integer> map = new HashMap<>(Map.of("a", 1));
    return List.of(
        ZonedDateTime.parse("2024-10-27T02:30+01:00[Europe/Paris]"),
        Locale.forLanguageTag("sr-Latn-RS"),
        Timestamp.valueOf("2020-01-01 01:01:01.123456789"),
        new BigDecimal("1.50"),
        "größe \ud83c\udf75",
        "half \ud83c of a pair",
        Optional.empty(),
        Optional.of(Optional.of("tea")),
        List.of(
            OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(-0.0), OptionalInt.empty()),
        map.keySet(),
        map.entrySet(),
        Collections.unmodifiableSet(map.keySet()),
        new ArrayList<>(List.of(1, 2, 3)).subList(1, 2),
        Map.entry("a", 1),
        Arrays.asList("a", null),
        EnumSet.of(DayOfWeek.FRIDAY),
        StandardCharsets.UTF_16LE,
        List.of(int.class, Order.class),
        ImmutableList.of(new Order("tea", Optional.of(new Money(150)), 2)),
        ImmutableMap.of(new Money(1), Set.of(new Money(2), new Money(3))),
        Sets.union(Set.of(1), Set.of(2)),
        new Pet("Rex"));
  }

  static void assertHitsEqualTheirMisses(Cache<String, Object> cache) {
    Rates.use(cache, Rates.PATIENT);
    MemoizedRates rates = new MemoizedRates(null);
    try (Warnings warnings = new Warnings()) {
      for (Object value : values()) {
        Object hit = hit(rates, value);
        assertWithMessage(warnings.causes()).that(hit).isEqualTo(value);
      }
      assertThat((Collection<?>) hit(rates, new HashMap<>(Map.of("a", 1)).values()))
          .containsExactly(1);
      assertThat((Object[]) hit(rates, new Money[] {new Money(1), null})).isEqualTo(new Money[] {
        new Money(1), null
      });
      assertThat(((Link) hit(rates, Link.chain(10_000))).length()).isEqualTo(10_000);

      Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      anyCase.put("Tea", 1);
      assertThat((SortedSet<?>) hit(rates, anyCase.keySet())).contains("TEA");
      assertThat(warnings.records).isEmpty();
    }
  }

  /** Stores a value under a new key, and returns what the next call gets. */
  static Object hit(MemoizedRates rates, Object value) {
    int id = rates.calls;
    assertThat(rates.keep(id, value)).isSameInstanceAs(value);
    return rates.keep(id, "not a hit");
  }
}
