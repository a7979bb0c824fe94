package dev.curryleaf.toolkit.color;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "orange | #FFA500",
        "'\u00A0SteelBlue\r\n' | #4682B4",
        "rebeccapurple | #663399",
        "transparent | rgba(0, 0, 0, 0)",
        "#f0A | #FF00AA",
        "#f003 | rgba(255, 0, 0, 0.2)",
        "#01020380 | rgba(1, 2, 3, 0.501961)",
        "RGB( 1,2 ,\u00A03 ) | #010203",
        "rgba(300, -1, 2.5, .25) | rgba(255, 0, 3, 0.25)",
        "rgb(100% 50% 0% / 50%) | rgba(255, 128, 0, 0.5)"
      })
  void readsCss(String text, String css) {
    assertThat(Colors.parseColor(text).map(Colors::toCss)).hasValue(css);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ffa500",
        "#12345",
        "#ggg",
        "reddish",
        "rgb(1, 2)",
        "rgb(1, 2 3)",
        "rgb(1 2 3 4)",
        "rgb(1,2,3,0,5)",
        "rgb(1.2.3, 0, 0)",
        "rgb(1px, 2, 3)",
        "rgb(1, 2, 3)x",
        "hsl(0, 0%, 0%)"
      })
  void refusesAnythingElse(String text) {
    assertThat(Colors.parseColor(text)).isEmpty();
  }

  @Test
  void copesWithHostileSizes() {
    assertThat(Colors.parseColor(
            "rgb(" + "0".repeat(1_000_000) + "1" + " ".repeat(1_000_000) + "2 3)"))
        .hasValue(new Rgba(1, 2, 3));
    assertThat(Colors.parseColor("rgb(1e999999999, 0, 0)")).isEmpty();
  }

  @Property(seed = "41", tries = 300)
  void readsBackWhatItWrites(@ForAll int rgb, @ForAll @IntRange(max = 1000) int thousandths) {
    Rgba color = Colors.withAlpha(Colors.colorFromInt(rgb), thousandths / 1000.0);
    assertThat(Colors.parseColor(color.toString())).hasValue(color);
    assertThat(Colors.blend(color, color, color.alpha())).isEqualTo(color);
  }

  @Test
  void unpacks() {
    byte[] bytes = {9, -1, -128, 0, 51};
    assertThat(Colors.colorFromInt(0xAB010203)).isEqualTo(new Rgba(1, 2, 3));
    assertThat(Colors.colorFromBytes(bytes, 1)).isEqualTo(new Rgba(255, 128, 0, 0.2));
    assertThat(Colors.colorFromBytes(bytes, 2)).isEqualTo(new Rgba(128, 0, 51));
    assertThrows(IllegalArgumentException.class, () -> Colors.colorFromBytes(bytes, 3));
  }

  @Test
  void blendsAShareOfTheFirst() {
    Rgba red = new Rgba(255, 0, 0);
    assertThat(Colors.blend(red, new Rgba(0, 0, 255))).isEqualTo(new Rgba(128, 0, 128));
    assertThat(Colors.blend(red, new Rgba(0, 0, 0, 0), 0.25)).isEqualTo(new Rgba(64, 0, 0, 0.25));
    assertThrows(IllegalArgumentException.class, () -> Colors.blend(red, red, 25));
  }

  @Test
  void formsChain() {
    var tint = ColorsFn.blend(new Rgba(255, 255, 255))
        .andThen(ColorsFn.withAlpha(0.5))
        .andThen(ColorsFn.toCss());
    assertThat(Colors.parseColor("navy").map(tint)).hasValue("rgba(128, 128, 192, 0.5)");
  }

  @Test
  void onlyClampedForgivesTheRange() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> new Rgba(256, 0, 0)))
        .hasMessageThat()
        .isEqualTo("red is 256; pass 0 to 255, or use Rgba.clamped");
    assertThat(Rgba.clamped(256, -1, 0.5, 2)).isEqualTo(new Rgba(255, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> Rgba.clamped(0, 0, 0, Double.NaN));
  }
}
