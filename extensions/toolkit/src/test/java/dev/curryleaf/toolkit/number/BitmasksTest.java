package dev.curryleaf.toolkit.number;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import org.junit.jupiter.api.Test;

class BitmasksTest {
  private enum Access implements Flag {
    WRITE(2),
    READ(1),
    BOTH(3),
    AUDIT(1L << 40);

    private final long bits;

    Access(long bits) {
      this.bits = bits;
    }

    @Override
    public long bits() {
      return bits;
    }
  }

  @Test
  void combinesFlagsBeyond32Bits() {
    assertThat(Bitmasks.bitmask(Access.READ, Access.AUDIT, Access.READ)).isEqualTo((1L << 40) + 1);
    assertThat(Bitmasks.bitmask()).isEqualTo(0);
  }

  @Test
  void aFlagNeedsAllOfItsBits() {
    assertThat(Bitmasks.hasFlag(1, Access.BOTH)).isFalse();
    assertThat(Bitmasks.hasFlag(7, Access.BOTH)).isTrue();
    assertThat(Bitmasks.hasFlag(4, 0)).isTrue();
    assertThat(Bitmasks.hasFlag(4, 6)).isFalse();
  }

  @Test
  void raisedFlagsComeInDeclarationOrder() {
    Set<Access> raised = Bitmasks.raisedFlags(0xFF, Access.class);
    assertThat(raised).containsExactly(Access.WRITE, Access.READ, Access.BOTH).inOrder();
    assertThrows(UnsupportedOperationException.class, raised::clear);
  }
}
