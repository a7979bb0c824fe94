package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class DescriptionsTest {
  @Test
  void nothingBoundGivesTheBareName() {
    assertThat(Descriptions.call("isEven")).isEqualTo("isEven");
    assertThat(Descriptions.call("isOneOf", Descriptions.spread(new String[0])))
        .isEqualTo("isOneOf");
    assertThat(Descriptions.call("isOneOf", Descriptions.spread(new int[0]))).isEqualTo("isOneOf");
  }

  @Test
  void valuesPrintAsWritten() {
    assertThat(Descriptions.call("f", 4, 2.5, null, true, Thread.State.NEW, String.class))
        .isEqualTo("f(4, 2.5, null, true, NEW, String.class)");
  }

  @Test
  void textIsQuotedAndEscaped() {
    assertThat(Descriptions.call("f", "a\"b'\\\n\t", '\'', '"', ""))
        .isEqualTo("f(\"a\\\"b'\\\\\\n\\t\", '\\'', '\"', \"\")");
  }

  @Test
  void onlyInvisibleCharactersAreEscaped() {
    String text = "é😀" + (char) 0 + (char) 0x202e + (char) 0xd800;
    assertThat(Descriptions.call("f", text)).isEqualTo("f(\"é😀\\u0000\\u202e\\ud800\")");
  }

  @Test
  void arraysPrintTheirDeepContent() {
    Object nested =
        new Object[] {new int[] {1, 2}, new char[] {'a'}, new String[] {"b", null}, new long[0]};
    assertThat(Descriptions.call("f", nested)).isEqualTo("f([[1, 2], ['a'], [\"b\", null], []])");
  }

  @Test
  void aCycleIsCutButARepeatIsNot() {
    Object[] shared = {1};
    Object[] cycle = {shared, shared, null};
    cycle[2] = cycle;
    assertThat(Descriptions.call("f", (Object) cycle)).isEqualTo("f([[1], [1], [...]])");
  }

  @Test
  void deepDataIsCutShort() {
    Object array = 1;
    for (int i = 0; i < 100_000; i++) {
      array = new Object[] {array};
    }
    assertThat(Descriptions.call("f", array))
        .isEqualTo("f(" + "[".repeat(101) + "..." + "]".repeat(101) + ")");
    List<Object> cycle = new ArrayList<>();
    cycle.add(List.of(cycle));
    assertThat(Descriptions.call("f", cycle)).isEqualTo("f(ArrayList[...])");
  }

  @Test
  void varargsAreSpread() {
    assertThat(Descriptions.call("f", 1, Descriptions.spread(new String[] {"a", "b"})))
        .isEqualTo("f(1, \"a\", \"b\")");
    assertThat(Descriptions.call("f", Descriptions.spread(new double[] {1, 2})))
        .isEqualTo("f(1.0, 2.0)");
    assertThat(Descriptions.call("f", Descriptions.spread(new int[][] {{1}, {}})))
        .isEqualTo("f([1], [])");
    assertThat(Descriptions.call("f", Descriptions.spread(null))).isEqualTo("f(null)");
  }

  @Test
  void aBoundLambdaPrintsTheSameOnEveryRun() {
    Runnable lambda = () -> {};
    assertThat(Descriptions.call("f", lambda)).isEqualTo("f(<lambda>)");
  }
}
