package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.ANY;
import static dev.curryleaf.cel.RuleType.INT;
import static dev.curryleaf.cel.RuleType.STRING;
import static dev.curryleaf.cel.RuleType.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class MoneyDatesAndIdsTest {
  record Invoice(
      UUID id,
      BigDecimal total,
      LocalDate due,
      Optional<LocalDate> paid,
      Map<UUID, BigDecimal> lines) {}

  private static final UUID ID = UUID.fromString("123e4567-e89b-12d3-a456-426614174abc");
  private static final LocalDate DUE = LocalDate.of(2024, 2, 29);
  private static final Invoice INVOICE =
      new Invoice(ID, new BigDecimal("19.990"), DUE, Optional.empty(), Map.of(ID, BigDecimal.TEN));
  private static final CelRules<Invoice> INVOICES = CelRules.over(Invoice.class);
  private static final CelRules<BigDecimal> DECIMALS = CelRules.over(BigDecimal.class);

  private static String failure(Executable call) {
    return assertThrows(RuleFailedException.class, call).getMessage();
  }

  private static String refusal(String rule) {
    return assertThrows(InvalidRuleException.class, () -> INVOICES.predicate(rule))
        .getMessage();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x.total > 1 && x.total < 20 && x.total == 19.99 && x.total != null",
        "x.lines[x.id] == 10.0",
        "x.id == '123e4567-e89b-12d3-a456-426614174abc'",
        "x.due == date('2024-02-29') && x.due < date('2024-03-01')",
        "x.due == timestamp('2024-02-29T00:00:00Z') && x.due.getFullYear() == 2024",
        "date('2024-03-01') - x.due == duration('24h')",
        "!has(x.paid) && x.paid == null"
      })
  void rulesReadThem(String rule) {
    assertThat(INVOICES.predicate(rule).test(INVOICE)).isTrue();
  }

  @Test
  void theyAreReadInDynamicData() {
    assertThat(CelRules.over(mapOf(STRING, ANY))
            .predicate("x.total == 10 && x.due > date('2024-01-01') && x.id.endsWith('abc')")
            .test(Map.of("total", BigDecimal.TEN, "due", DUE, "id", ID)))
        .isTrue();
  }

  @Test
  void theyComeBack() {
    assertThat(
            INVOICES.transform("x.total * 3.0", BigDecimal.class).apply(INVOICE).toString())
        .isEqualTo("59.97");
    assertThat(INVOICES.transform("100.0", BigDecimal.class).apply(INVOICE).toString())
        .isEqualTo("100");
    assertThat(INVOICES.transform("x.due + duration('48h')", LocalDate.class).apply(INVOICE))
        .isEqualTo(LocalDate.of(2024, 3, 2));
    assertThat(INVOICES
            .transform("'123E4567-E89B-12D3-A456-426614174ABC'", UUID.class)
            .apply(INVOICE))
        .isEqualTo(ID);
  }

  @Property(seed = "1", tries = 100)
  void fifteenDigitsAreKeptAndComparedExactly(
      @ForAll @LongRange(max = 999_999_999_999_998L) long digits,
      @ForAll @IntRange(min = 1, max = 20) int scale) {
    BigDecimal value = BigDecimal.valueOf(digits, scale);
    String rule = "x == " + value.toPlainString() + " && x < "
        + value.add(value.ulp()).toPlainString() + " ? x : -1.0";
    assertThat(DECIMALS.transform(rule, BigDecimal.class).apply(value))
        .isEquivalentAccordingToCompareTo(value);
  }

  @Test
  void theEndsOfTimeCanBeCompared() {
    CelRules<LocalDate> dates = CelRules.over(LocalDate.class);
    assertThat(dates.predicate("x > date('2024-01-01')").test(LocalDate.MAX)).isTrue();
    assertThat(dates.predicate("x < date('2024-01-01')").test(LocalDate.MIN)).isTrue();
  }

  @Test
  void whatDoesNotFitFailsTheRule() {
    for (String extreme : List.of("1e400", "-1e-400")) {
      assertThat(failure(() -> DECIMALS.predicate("x < 0").test(new BigDecimal(extreme))))
          .contains("out of range for double");
    }
    assertThat(
            failure(() -> INVOICES.transform("x.total / 0.0", BigDecimal.class).apply(INVOICE)))
        .contains("Infinity is out of range for BigDecimal");
    assertThat(failure(
            () -> INVOICES.transform("x.due + duration('1h')", LocalDate.class).apply(INVOICE)))
        .contains("is not midnight in UTC");
    assertThat(failure(() -> INVOICES.transform("'1-2-3-4-5'", UUID.class).apply(INVOICE)))
        .contains("is not a UUID");
    assertThat(failure(() -> INVOICES.predicate("x.due > date(x.id)").test(INVOICE)))
        .contains("is not a date");
  }

  @Test
  void aMistakenLiteralIsToldHowToBeWritten() {
    assertThat(refusal("x.total == 20")).contains("write 1.0 for 1");
    assertThat(refusal("2 * x.total > 1")).contains("write 1.0 for 1");
    assertThat(refusal("x.due > '2024-01-01'")).contains("write date('2024-01-31')");
    assertThat(refusal("x.due > date('2023-02-29')")).contains("'2023-02-29' is not a date");
    assertThat(refusal("x.due > .date('01/02/2024')")).contains("is not a date");
  }

  @Test
  void anApplicationKeepsItsOwnDateFunction() {
    CelRules<Integer> rules =
        CelRules.builder(INT).addFunction("date", STRING, INT, String::length).build();
    assertThat(rules.predicate("date('soon') == x").test(4)).isTrue();
  }
}
