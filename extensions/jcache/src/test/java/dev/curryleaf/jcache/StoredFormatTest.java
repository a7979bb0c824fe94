package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.cache.Cache;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is stored is fixed: a change that fails here makes users' entries misses, or worse. */
final class StoredFormatTest {
  private static final String START = "curryleaf:1:dev.curryleaf.jcache.Rates.";
  private static final String KEEP_1 = START + "keep(int):scope(\"eu\"):(int(1))";
  private static final String TABLE_1 = START + "table(int):scope(\"eu\"):(int(1))";

  private final Cache<String, Object> cache = InProcess.CAFFEINE.newCache();
  private final MemoizedRates rates = new MemoizedRates("eu");

  enum Size {
    SMALL,
    LARGE
  }

  record Cup(Size size, Optional<String> name) {}

  record Spoon(List<String> uses, int length) implements Serializable {}

  @BeforeEach
  void connect() {
    Rates.use(cache, Rates.PATIENT);
  }

  private Map<String, Object> contents() {
    Map<String, Object> contents = new HashMap<>();
    cache.forEach(entry -> contents.put(entry.getKey(), entry.getValue()));
    return contents;
  }

  @Test
  void keysAreInFormat1AndValuesInFormat2() {
    RatesFn.greet("Ada");
    rates.echo(null);
    Rates.options = Rates.PATIENT.version("cents");
    new MemoizedRates("eu").echo("curryleaf:x");
    assertThat(contents())
        .containsExactly(
            START + "greet(java.lang.String):static:(\"Ada\")",
            "curryleaf:2:57333434ab87c20c:text:hello Ada",
            START + "echo(java.lang.String):scope(\"eu\"):(null)",
            "curryleaf:2:57333434ab87c20c:null",
            START + "echo(java.lang.String):scope(\"eu\"):(\"curryleaf:x\")",
            "curryleaf:2:a9e33d0c0d268d3b:text:curryleaf:x");
  }

  @Test
  void recordedFormat2BytesAreStillWrittenAndRead() {
    String recorded = "curryleaf:2:00379d55f585e99a:java:rO0ABXNyABxkZXYuY3VycnlsZWFmLmpjYWNoZS5TdG"
        + "FuZEluAAAAAAAAAAICAAJbAAVwYXJ0c3QAE1tMamF2YS9sYW5nL09iamVjdDtMAAR0eXBldAARTG"
        + "phdmEvbGFuZy9DbGFzczt3CAAAAAAAAAAAeHB1cgATW0xqYXZhLmxhbmcuT2JqZWN0O5DOWJ8Qcy"
        + "lsAgAAdwgAAAAAAAAAAHhwAAAAAnNxAH4AAHVxAH4ABAAAAAF0AAN0ZWF2cgASamF2YS51dGlsLk"
        + "9wdGlvbmFsAAAAAAAAAAAAAAB3CAAAAAAAAAAAeHB+cgAqZGV2LmN1cnJ5bGVhZi5qY2FjaGUuU3"
        + "RvcmVkRm9ybWF0VGVzdCRTaXplAAAAAAAAAAASAAB3CE6oZ8ZPSKT/eHIADmphdmEubGFuZy5Fbn"
        + "VtAAAAAAAAAAASAAB3CAAAAAAAAAAAeHB0AAVMQVJHRXZyAClkZXYuY3VycnlsZWFmLmpjYWNoZS"
        + "5TdG9yZWRGb3JtYXRUZXN0JEN1cAAAAAAAAAAAAAAAdwjZhEZ+8gixO3hw";
    Cup cup = new Cup(Size.LARGE, Optional.of("tea"));
    rates.keep(1, cup);
    assertThat(cache.get(KEEP_1)).isEqualTo(recorded);
    assertThat(rates.keep(1, "not a hit")).isEqualTo(cup);
  }

  @Test
  void aShapeIsItsSupertypesFieldsAndConstants() {
    String outer = "dev.curryleaf.jcache.StoredFormatTest$";
    assertThat(Shapes.describe(Spoon.class))
        .isEqualTo(outer + "Spoon(java.io.Serializable;java.lang.Record)"
            + "{length:int;uses:java.util.List<java.lang.String>}");
    assertThat(Shapes.describe(Size.class))
        .isEqualTo(outer + "Size(java.lang.Enum<" + outer + "Size>){SMALL;LARGE}");
    assertThat(Shapes.of(Size[][].class)).isEqualTo(Shapes.of(Size.class));
    assertThat(Shapes.of(java.sql.Timestamp.class)).isEqualTo(0);
  }

  @Test
  void format1ValuesAreHits() {
    List<Object> stored = List.of(
        "curryleaf:1:null", "curryleaf:1:text:curryleaf:x", "tea", 7, new Spoon(List.of(), 1));
    List<Object> hits = new ArrayList<>();
    for (Object value : stored) {
      cache.put(KEEP_1, value);
      hits.add(rates.keep(1, "not a hit"));
    }
    assertThat(hits).isEqualTo(Arrays.asList(null, "curryleaf:x", "tea", 7, stored.get(4)));
  }

  @Test
  void aFormat1ValueWhoseElementsAreOfAnotherTypeIsAMiss() {
    Map<String, List<Long>> right = Map.of("a", Arrays.asList(1L, null));
    cache.put(TABLE_1, right);
    assertThat(rates.table(1)).isEqualTo(right);
    for (Object wrong :
        List.of(Map.of("a", List.of("1")), Map.of(1, List.of(1)), Map.of("a", 1), List.of())) {
      cache.put(TABLE_1, wrong);
      assertThat(rates.table(1)).containsExactly("computed", List.of(1));
    }
  }

  @Test
  void typesThatSayNothingOfTheirElementsAdmitAll() {
    for (String type : List.of(
        "",
        "java.util.List<T>",
        "java.util.List<?>",
        "java.util.List<? super java.lang.Long>",
        "java.util.List<java.lang.Object>",
        "java.util.List<java.lang.CharSequence>",
        "app.Ids<java.lang.Long>",
        "java.util.List<app.Outer<java.lang.Long>$Inner>")) {
      assertThat(DeclaredType.parse(type).admitsElementsOf(List.of("a"))).isTrue();
    }
  }

  @Test
  void aFormat1ValueIsAMissIfAnotherShapeIsOnRecord() {
    cache.put("curryleaf:2:shape:" + Spoon.class.getName(), "curryleaf:2:0123456789abcdef");
    cache.put(KEEP_1, List.of(new Spoon(List.of(), 1)));
    assertThat(rates.keep(1, "computed")).isEqualTo("computed");
  }

  @Test
  void aSpoiledFormat2ValueIsLoggedAndReplaced() {
    rates.keep(1, List.of(1));
    String whole = (String) cache.get(KEEP_1);
    try (Warnings warnings = new Warnings()) {
      for (String spoiled : List.of(
          whole.substring(0, whole.length() - 16), whole + "!", whole.replace(":java:", ":xml:"))) {
        cache.put(KEEP_1, spoiled);
        assertThat(new MemoizedRates("eu").keep(1, List.of(1))).isEqualTo(List.of(1));
        assertThat(cache.get(KEEP_1)).isEqualTo(whole);
      }
      assertThat(warnings.records).hasSize(3);
    }
  }
}
