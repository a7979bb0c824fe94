package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.memo.MemoMethod;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The texts here are in users' caches. A change to one needs a new format version. */
final class KeyFormatTest {
  private static final MemoMethod METHOD =
      new MemoMethod("app.Outer$Prices", "größe", List.of("int", "java.lang.String[]"));
  private static final String HERE = "dev.curryleaf.jcache.KeyFormatTest$";

  private record Point(int x, Object y) {}

  record Masked(String secret) {
    @Override
    public String secret() {
      return "***";
    }
  }

  private enum Sign {
    PLUS {
      @Override
      public String toString() {
        return "+";
      }
    }
  }

  private static String encode(Object value, UnaryOperator<Object> keyOf) {
    String text = new KeyFormat(METHOD, keyOf).arguments(Collections.singletonList(value));
    return text.substring(1, text.length() - 1);
  }

  private static String encode(Object value) {
    return encode(value, UnaryOperator.identity());
  }

  /** Single quotes in the expected text stand for double ones. */
  private static void pin(Object value, String expected) {
    assertThat(encode(value)).isEqualTo(expected.replace('\'', '"'));
  }

  private static String refusalOf(Object value, UnaryOperator<Object> keyOf) {
    return assertThrows(IllegalArgumentException.class, () -> encode(value, keyOf))
        .getMessage();
  }

  @Test
  void prefixes() {
    String start = "curryleaf:1:app.Outer$Prices.gr\\u00f6\\u00dfe(int,java.lang.String[]):";
    assertThat(KeyFormat.staticPrefix(METHOD)).isEqualTo(start + "static:");
    assertThat(KeyFormat.scopePrefix(METHOD, "e\"u")).isEqualTo(start + "scope(\"e\\u0022u\"):");
    assertThat(KeyFormat.instancePrefix(METHOD, new UUID(1, 2)))
        .isEqualTo(start + "instance(\"00000000-0000-0001-0000-000000000002\"):");
  }

  @Test
  void primitivesAndStrings() {
    pin(null, "null");
    pin("a ~\"\\\n\ud800", "'a ~\\u0022\\u005c\\u000a\\ud800'");
    pin(
        List.of(true, (byte) -1, (short) 2, 'a', 3, 4L),
        "list(boolean(true),byte(-1),short(2),char(97),int(3),long(4))");
    pin(
        List.of(1.5f, -0.0, Double.longBitsToDouble(-1), Float.NEGATIVE_INFINITY),
        "list(float(0x1.8p0),double(-0x0.0p0),double(NaN),float(-Infinity))");
  }

  @Test
  void arraysCollectionsEnumsAndRecords() {
    pin(new byte[] {1, -1}, "byte[](01ff)");
    pin(new char[] {'a', ','}, "char[](97,44)");
    pin(new int[][] {{1, 2}, {}, null}, "array(int[](1,2),int[](),null)");
    pin(new String[] {"a"}, "array('a')");
    pin(Set.of(9, 10, "z"), "set('z',int(10),int(9))");
    pin(Map.of("b", 1, "a", 2), "map('a'=int(2),'b'=int(1))");
    pin(Sign.PLUS, "enum('" + HERE + "Sign','PLUS')");
    pin(new Point(1, null), "record('" + HERE + "Point','x'=int(1),'y'=null)");
    pin(new Masked("s"), "record('" + HERE + "Masked','secret'='s')");
  }

  @Test
  void datesAndTimes() {
    ZonedDateTime time = ZonedDateTime.parse("2024-02-29T13:45:10.5+01:00[Europe/Paris]");
    String clock = "LocalTime(13,45,10,500000000)";
    String local = "LocalDateTime(LocalDate(2024,2,29)," + clock + ")";
    pin(time, "ZonedDateTime(" + local + ",ZoneId('+01:00'),ZoneId('Europe/Paris'))");
    pin(time.toOffsetDateTime(), "OffsetDateTime(" + local + ",ZoneId('+01:00'))");
    pin(time.toOffsetDateTime().toOffsetTime(), "OffsetTime(" + clock + ",ZoneId('+01:00'))");
    pin(Instant.ofEpochSecond(5, 6), "Instant(5,6)");
    pin(Date.from(Instant.ofEpochMilli(-7)), "Date(-7)");
    pin(Duration.ofMillis(-500), "Duration(-1,500000000)");
    pin(Period.of(1, 14, 3), "Period(1,14,3)");
    pin(
        List.of(Year.of(2024), YearMonth.of(2024, 2), MonthDay.of(2, 29)),
        "list(Year(2024),YearMonth(2024,2),MonthDay(2,29))");
  }

  @Test
  void otherJdkValues() {
    pin(BigInteger.TEN, "BigInteger(10)");
    pin(new BigDecimal("1.50"), "BigDecimal(150,2)");
    pin(new UUID(1, 2), "UUID('00000000-0000-0001-0000-000000000002')");
    pin(Currency.getInstance("EUR"), "Currency('EUR')");
    pin(StandardCharsets.UTF_8, "Charset('UTF-8')");
    pin(Map.Entry.class, "Class('java.util.Map$Entry')");
    pin(Map.entry(1, "a"), "Entry(int(1),'a')");
    pin(List.of(Optional.empty(), Optional.of("a")), "list(Optional(),Optional('a'))");
    pin(
        List.of(OptionalInt.of(1), OptionalLong.empty(), OptionalDouble.of(1)),
        "list(OptionalInt(int(1)),OptionalLong(),OptionalDouble(double(0x1.0p0)))");
    pin(
        Locale.forLanguageTag("sr-Latn-RS-u-nu-arab"),
        "Locale('sr','Latn','RS','',map(char(117)='nu-arab'))");
    pin(
        URI.create("HTTP://Me@LocalHost:80/A%2f?q#f"),
        "URI('http','Me','localhost',int(80),'/A%2F','q','f')");
  }

  @Test
  void orderCountsOnlyWhereEqualsSaysSo() {
    assertThat(encode(new LinkedHashSet<>(List.of(1, 2))))
        .isEqualTo(encode(new LinkedHashSet<>(List.of(2, 1))));
    TreeMap<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2));
    assertThat(encode(map)).isEqualTo(encode(map.descendingMap()));
    assertThat(encode(List.of(1, 2))).isNotEqualTo(encode(List.of(2, 1)));
  }

  @Test
  void urisAreEqualAsTheirKeysAre() {
    assertKeysEqualExactlyWhenValuesAre(Arrays.stream(
            "a:b A:b a:B a:/b a:///b a://b a://B a://b/ a://b:1 a://b_ a://B_ b b? b# a:b?c %2f %2F /"
                .split(" ", -1))
        .<Object>map(URI::create)
        .toList());
  }

  @Test
  void keyOfStandsInAtAnyDepthAndKeepsTheClass() {
    UnaryOperator<Object> keyOf = value -> value instanceof Pattern regex ? regex.pattern() : value;
    assertThat(encode(List.of(Pattern.compile("a"), "a"), keyOf))
        .isEqualTo("list(custom(\"java.util.regex.Pattern\",\"a\"),\"a\")");
  }

  @Test
  void keyOfMayReturnANormalizedCopy() {
    UnaryOperator<Object> keyOf =
        value -> value instanceof Point p ? new Point(p.x(), null) : value;
    assertThat(encode(new Point(1, new Object()), keyOf))
        .isEqualTo(encode(new Point(1, "other"), keyOf));
  }

  @Test
  void whatHasNoStableFormIsRefused() {
    Runnable lambda = () -> {};
    List<Object> unstable = List.of(
        new Object(),
        lambda,
        lambda.getClass(),
        new ArrayDeque<String>(),
        new IdentityHashMap<String, String>(),
        new BigDecimal(1) {});
    for (Object value : unstable) {
      assertThat(refusalOf(new Point(0, value), UnaryOperator.identity()))
          .contains("a " + value.getClass().getName() + " cannot be part of a JCache key");
    }
    assertThat(refusalOf(DayOfWeek.MONDAY, value -> null)).contains("keyOf returned null");
  }

  @Test
  void nestingIsLimited() {
    Object nested = 1;
    for (int depth = 0; depth < 100; depth++) {
      nested = List.of(nested);
    }
    assertThat(encode(nested)).isEqualTo("list(".repeat(100) + "int(1)" + ")".repeat(100));
    assertThat(refusalOf(List.of(nested), UnaryOperator.identity())).contains("more than 100 deep");
  }

  @Property(seed = "7", tries = 100)
  void keysAreEqualExactlyWhenArgumentsAre(@ForAll("lookalikes") List<Object> values) {
    assertKeysEqualExactlyWhenValuesAre(values);
  }

  private static void assertKeysEqualExactlyWhenValuesAre(List<Object> values) {
    List<String> keys = values.stream().map(KeyFormatTest::encode).toList();
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertWithMessage("%s and %s", keys.get(i), keys.get(j))
            .that(keys.get(i).equals(keys.get(j)))
            .isEqualTo(Objects.equals(values.get(i), values.get(j)));
      }
    }
  }

  @Provide
  Arbitrary<List<Object>> lookalikes() {
    Arbitrary<Object> leaves = Arbitraries.<Object>of(
        1,
        1L,
        (short) 1,
        '1',
        1f,
        1.0,
        0.0,
        -0.0,
        "1",
        "int(1)",
        "null",
        "",
        "a",
        "b",
        "a,b",
        "a\",\"b",
        "\"",
        "\\u0022",
        new BigDecimal("1.0"),
        new BigDecimal("1.00"));
    return Arbitraries.recursive(() -> leaves, KeyFormatTest::around, 0, 2)
        .list()
        .ofSize(40);
  }

  private static Arbitrary<Object> around(Arbitrary<Object> parts) {
    Arbitrary<Object> part = parts.injectNull(0.1);
    List<Arbitrary<?>> shapes = new ArrayList<>();
    shapes.add(part.list().ofMaxSize(2));
    shapes.add(part.set().ofMaxSize(2));
    shapes.add(Arbitraries.maps(parts, part).ofMaxSize(2));
    shapes.add(part.map(Optional::ofNullable));
    shapes.add(part.map(y -> new Point(1, y)));
    return Arbitraries.oneOf(shapes);
  }
}
