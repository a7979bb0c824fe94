package dev.curryleaf.internal.key;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.support.MemoKeys;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The order by which keys with one hash code are told apart. */
class KeyOrderTest {
  @Test
  void builtInOrderIsTotalAndAgreesWithEquality() {
    List<Object> values = Arrays.asList(
        null,
        "",
        "a",
        1,
        2,
        1L,
        0.0,
        -0.0,
        Double.NaN,
        1f,
        (short) 1,
        (byte) 1,
        'a',
        true,
        new int[] {1},
        new int[] {2},
        new long[] {1},
        new long[] {2},
        new byte[] {1},
        new byte[] {2},
        new char[] {1},
        new char[] {2},
        new short[] {1},
        new short[] {2},
        new float[] {0f},
        new float[] {-0f},
        new double[] {0.0},
        new double[] {-0.0},
        new boolean[] {true},
        new boolean[] {false},
        new Object[] {},
        new Object[] {"a"},
        new String[] {"a"},
        new Object[] {1, null},
        new int[][] {{1}});
    values.sort(KeyOrder::compare);
    for (int i = 0; i < values.size(); i++) {
      Object a = values.get(i);
      assertThat(KeyOrder.family(a)).isEqualTo(KeyOrder.BUILT_IN);
      for (int j = 0; j < values.size(); j++) {
        Object b = MemoKeys.copy(values.get(j));
        assertThat(Integer.signum(KeyOrder.compare(a, b)))
            .isEqualTo(MemoKeys.same(a, b) ? 0 : Integer.signum(i - j));
      }
    }
  }
}
