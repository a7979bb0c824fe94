package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

final class ExplanationTest {
  private static final Pred<String> A = has("a");
  private static final Pred<String> B = has("b");
  private static final Pred<String> C = has("c");

  private static Pred<String> has(String letter) {
    return Pred.of(letter, s -> s.contains(letter));
  }

  private static List<String> partsOf(Explanation whole) {
    return whole.parts().stream().map(Explanation::description).toList();
  }

  @Test
  void aChainIsOneListOfParts() {
    Explanation why = A.and(B.or(C)).and(B.negate().and(C)).explain("ac");
    assertThat(why.description()).isEqualTo("a and (b or c) and not b and c");
    assertThat(partsOf(why)).containsExactly("a", "b or c", "not b", "c").inOrder();
    assertThat(partsOf(why.parts().get(1))).containsExactly("b", "c").inOrder();
    assertThat(partsOf(why.parts().get(2))).containsExactly("b");
    assertThat(why.parts().get(0).parts()).isEmpty();
  }

  @Test
  void aPartIsExplainedAsIfItStoodAlone() {
    Explanation part = A.or(B).negate().explain("b").parts().get(0);
    assertThat(part.holds()).isTrue();
    assertThat(part.wasSkipped()).isFalse();
    assertThat(part.reasons()).containsExactly("b");
    assertThat(part.toString()).isEqualTo(A.or(B).explain("b").toString());
  }

  @Test
  void aSkippedPartHasOnlyItsDescription() {
    Explanation skipped =
        A.or(B.and(C).compose(String::trim)).explain("abc").parts().get(1);
    assertThat(skipped.wasSkipped()).isTrue();
    assertThat(skipped.holds()).isFalse();
    assertThat(skipped.description()).isEqualTo("b and c");
    assertThat(skipped.parts()).isEmpty();
    assertThat(skipped.reasons()).isEmpty();
    assertThat(skipped.toString()).isEqualTo("[skipped] b and c");
  }

  @Test
  void aFunctionInFrontIsNotAPart() {
    Fn1<Integer, String> hex = Integer::toHexString;
    Explanation why = hex.satisfies(A.and(B)).explain(0xa0);
    assertThat(partsOf(why)).containsExactly("a", "b").inOrder();
    assertThat(why.reasons()).containsExactly("b");
    assertThat(hex.satisfies(A.and(B)).test(0xab)).isTrue();
  }

  @Test
  void eachListsEveryFailure() {
    Pred<String> form = Preds.each(A, B, Preds.each(C, has("d")));
    assertThat(form.toString()).isEqualTo("each(a, b, each(c, d))");
    assertThat(form.explain("b").reasons()).containsExactly("a", "c", "d").inOrder();
    assertThat(assertThrows(IllegalArgumentException.class, () -> form.require("bc")))
        .hasMessageThat()
        .isEqualTo("Requirement not met: a, d");
    assertThat(form.test("abcd")).isTrue();
    assertThat(Preds.each().test("")).isTrue();
  }

  @Test
  void eachTriesEveryPartInATestToo() {
    StringBuilder tried = new StringBuilder();
    Pred<String> fails = s -> tried.append(s).isEmpty();
    assertThat(Preds.each(fails, fails).test("a")).isFalse();
    assertThat(Preds.each(List.of(fails, fails, fails, fails)).test("b")).isFalse();
    assertThat(tried.toString()).isEqualTo("aabbbb");
  }
}
