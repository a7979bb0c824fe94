package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.ANY;
import static dev.curryleaf.cel.RuleType.INT;
import static dev.curryleaf.cel.RuleType.LONG;
import static dev.curryleaf.cel.RuleType.STRING;
import static dev.curryleaf.cel.RuleType.converted;
import static dev.curryleaf.cel.RuleType.listOf;
import static dev.curryleaf.cel.RuleType.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

final class AddedTypesTest {
  record Shop(
      Currency currency,
      List<Currency> accepted,
      Optional<URI> site,
      Map<Currency, BigDecimal> fees,
      Map<LocalDate, String> notes,
      Object extra) {}

  record Site(String host, int port) {}

  private static final Currency EURO = Currency.getInstance("EUR");
  private static final Shop SHOP = new Shop(
      EURO,
      List.of(EURO),
      Optional.of(URI.create("https://example.com:8443")),
      Map.of(EURO, new BigDecimal("90071992547409.93")),
      Map.of(),
      ZoneId.of("Europe/Paris"));
  private static final RuleType<Currency> CURRENCY =
      converted(Currency.class, STRING, Currency::getCurrencyCode, Currency::getInstance);
  private static final RuleType<ZoneId> ZONE = converted(ZoneId.class, STRING, ZoneId::getId);

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  @Test
  void anAddedTypeIsReadWhereverItOccurs() {
    CelRules<Shop> rules = CelRules.builder(Shop.class)
        .addType(CURRENCY)
        .addType(ZONE)
        .addType(converted(
            URI.class, RuleType.of(Site.class), uri -> new Site(uri.getHost(), uri.getPort())))
        .addType(
            converted(BigDecimal.class, LONG, amount -> amount.movePointRight(2).longValueExact()))
        .build();
    assertThat(rules
            .predicate(
                "x.currency == 'EUR' && x.currency in x.accepted && x.site.port == 8443 && x.fees.EUR == 9007199254740993 && x.extra == 'Europe/Paris'")
            .test(SHOP))
        .isTrue();
    assertThat(rules
            .predicate("x.currency == null && !has(x.site)")
            .test(new Shop(null, null, Optional.empty(), null, null, null)))
        .isTrue();
  }

  @Test
  void aHiddenComponentSaysWhy() {
    CelRules<Shop> other = CelRules.builder(Shop.class).addType(CURRENCY).build();
    assertThat(other.predicate("has(x.currency)").test(SHOP)).isTrue();

    CelRules<Shop> plain = CelRules.over(Shop.class);
    assertThat(refusal(() -> plain.predicate("x.currency == 'EUR'")))
        .contains(
            "rules cannot read Shop.currency, whose type is java.util.Currency; convert that type, or the one it holds, with CelRulesBuilder.addType");
    assertThat(refusal(() -> plain.predicate("has(x.accepted)")))
        .contains("java.util.List<java.util.Currency>");
    assertThat(refusal(() -> plain.predicate("size(x.notes) > 0")))
        .contains("keys that are int, bool or string");
    assertThat(refusal(() -> plain.predicate("x.curency == ''"))).doesNotContain("addType");
    assertThat(assertThrows(
            RuleFailedException.class,
            () -> plain.predicate("dyn(x).currency == ''").test(SHOP)))
        .hasMessageThat()
        .contains("whose type is java.util.Currency");
  }

  @Test
  void aConvertedTypeIsASubjectAResultAndAParameter() {
    CelRules<Currency> rules = CelRules.builder(CURRENCY)
        .addFunction("digits", CURRENCY, INT, Currency::getDefaultFractionDigits)
        .build();
    assertThat(rules
            .transform("[x, 'JPY'].filter(c, digits(c) == 2)", listOf(CURRENCY))
            .apply(EURO))
        .containsExactly(EURO);
    for (Executable call : List.<Executable>of(
        () -> rules.transform("'?'", CURRENCY).apply(EURO),
        () -> rules.predicate("digits('?') > 0").test(EURO))) {
      RuleFailedException failure = assertThrows(RuleFailedException.class, call);
      assertThat(failure).hasMessageThat().contains("the conversion of Currency threw");
      assertThat(failure).hasCauseThat().isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void anAddedSupertypeLeavesKnownTypesAlone() {
    CelRules<Map<String, Object>> rules = CelRules.builder(mapOf(STRING, ANY))
        .addType(converted(Comparable.class, STRING, Object::toString))
        .build();
    assertThat(rules
            .predicate("x.n == 1 && x.uri == 'a:b'")
            .test(Map.of("n", 1, "uri", URI.create("a:b"))))
        .isTrue();
  }

  @Test
  void aConversionThatNeverEndsFailsTheRule() {
    CelRules<Object> rules = CelRules.builder(ANY)
        .addType(converted(Currency.class, ANY, same -> same))
        .build();
    assertThat(assertThrows(
            RuleFailedException.class, () -> rules.predicate("x == 1").test(EURO)))
        .hasMessageThat()
        .contains("contains itself");
  }

  @Test
  void misusesAreRefusedAtOnce() {
    assertThat(refusal(() -> CelRules.over(INT).transform("['UTC']", listOf(ZONE))))
        .startsWith("java.time.ZoneId cannot be the result of a rule");
    assertThat(refusal(() ->
            CelRules.builder(INT).addPredicate("isLocal", ZONE, zone -> true).build()))
        .contains("cannot be a parameter of isLocal");
    assertThat(refusal(() -> CelRules.builder(INT).addType(ZONE).addType(ZONE)))
        .contains("added twice");
    assertThat(refusal(() -> CelRules.builder(INT).addType(STRING))).contains("RuleType.converted");
    assertThat(refusal(() -> converted(Object.class, STRING, Object::toString)))
        .contains("narrower");
  }
}
