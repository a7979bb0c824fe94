package dev.curryleaf.processor.model.form;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class NegationNamesTest {
  @ParameterizedTest
  @CsvSource({
    "isEven, isNotEven",
    "areEqual, areNotEqual",
    "wasSent, wasNotSent",
    "shouldRun, shouldNotRun",
    "mustPay, mustNotPay",
    "willFit, willNotFit",
    "doesFly, doesNotFly",
    "is, isNot",
    "is2D, isNot2D",
    "isNothing, isNotNothing",
    "canVote, cannotVote",
    "hasFriends, doesNotHaveFriends",
    "accepts, doesNotAccept",
    "allows, doesNotAllow",
    "belongsTo, doesNotBelongTo",
    "contains, doesNotContain",
    "divides, doesNotDivide",
    "endsWith, doesNotEndWith",
    "equals, doesNotEqual",
    "exceeds, doesNotExceed",
    "exists, doesNotExist",
    "includes, doesNotInclude",
    "intersects, doesNotIntersect",
    "matches, doesNotMatch",
    "needs, doesNotNeed",
    "overlaps, doesNotOverlap",
    "requires, doesNotRequire",
    "startsWith, doesNotStartWith",
    "supports, doesNotSupport",
    "online, notOnline",
    "issued, notIssued",
    "idle, notIdle",
    "notable, notNotable",
    "hashed, notHashed",
    "cancelled, notCancelled",
    "doesMatchmake, doesNotMatchmake",
    "übrig, notÜbrig"
  })
  void goesBothWays(String positive, String negative) {
    assertThat(NegationNames.of(positive)).isEqualTo(negative);
    assertThat(NegationNames.of(negative)).isEqualTo(positive);
  }

  @ParameterizedTest
  @CsvSource({
    "notNull, notNotNull",
    "notNew, notNotNew",
    "not, notNot",
    "not2D, notNot2D",
    "notURLSafe, urlSafe"
  })
  void alwaysGivesAnIdentifier(String name, String negation) {
    assertThat(NegationNames.of(name)).isEqualTo(negation);
  }
}
