package dev.curryleaf.toolkit.convert;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadixesTest {
  @ParameterizedTest
  @CsvSource({
    // text, radix, strict, lenient
    "'  110 ', 2, 6, 6",
    "102, 2, , 2",
    "0b101, 2, 5, 5",
    "0b1, 16, 177, 177",
    "+0o17, 8, 15, 15",
    "178, 8, , 15",
    "37777777777, 8, 4294967295, 4294967295",
    "-0X10, 16, -16, -16",
    "café, 16, , 3247",
    "a.8, 16, , 10",
    "0x, 16, , ",
    "g, 16, , ",
    "１, 10, , ",
    "8000000000000000, 16, , ",
    "Zz, 36, 1295, 1295"
  })
  void reads(String text, int radix, Long strict, Long lenient) {
    assertThat(Radixes.fromRadix(text, radix)).isEqualTo(optional(strict));
    assertThat(Radixes.fromRadixLeniently(text, radix)).isEqualTo(optional(lenient));
  }

  @Test
  void writesASignRatherThanAComplement() {
    assertThat(Radixes.toRadix(-255, 16)).isEqualTo("-ff");
  }

  @Test
  void refusesARadixThatTheJdkWouldTakeForTen() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> Radixes.toRadix(10, 37)))
        .hasMessageThat()
        .isEqualTo("radix is 37; pass 2 to 36");
  }

  @Property(seed = "32", tries = 500)
  void readsBackWhatItWrites(@ForAll long value, @ForAll @IntRange(min = 2, max = 36) int radix) {
    String text = Radixes.toRadix(value, radix);
    assertThat(Radixes.fromRadix(text.toUpperCase(Locale.ROOT), radix)).hasValue(value);
    assertThat(Radixes.fromRadix(text + "!", radix)).isEmpty();
    assertThat(Radixes.fromRadixLeniently(text + "!", radix)).hasValue(value);
  }

  private static OptionalLong optional(Long value) {
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }
}
