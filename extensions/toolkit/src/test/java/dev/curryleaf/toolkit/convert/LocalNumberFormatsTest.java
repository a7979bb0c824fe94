package dev.curryleaf.toolkit.convert;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class LocalNumberFormatsTest {
  @Test
  void writesForALocale() {
    assertThat(LocalNumberFormats.formatLocal(1234.5675, Locale.GERMANY)).isEqualTo("1.234,568");
    assertThat(LocalNumberFormats.formatLocal(1.005, Locale.US, 0, 2, Grouping.GROUPED))
        .isEqualTo("1.01");
    assertThat(LocalNumberFormats.formatLocal(1234, Locale.GERMANY, 2, 4, Grouping.UNGROUPED))
        .isEqualTo("1234,00");
    assertThat(LocalNumberFormats.formatLocal(-0.0001, Locale.US)).isEqualTo("0");
    assertThat(LocalNumberFormats.formatLocal(Double.POSITIVE_INFINITY, Locale.US))
        .isEqualTo("∞");
    assertThat(LocalNumberFormats.formatLocalSignificant(12345678, Locale.US, 6, Grouping.GROUPED))
        .isEqualTo("12,345,700");
    assertThat(LocalNumberFormats.formatLocalSignificant(1.25e-7, Locale.US, 2, Grouping.GROUPED))
        .isEqualTo("0.00000013");
  }

  @Test
  void refusesAMaximumBelowTheMinimum() {
    assertThrows(
        IllegalArgumentException.class,
        () -> LocalNumberFormats.formatLocal(1, Locale.US, 3, 2, Grouping.GROUPED));
  }

  @Test
  void aFormBindsTheLayout() {
    var money = LocalNumberFormatsFn.formatLocal(Locale.US, 2, 2, Grouping.GROUPED);
    assertThat(money.apply(1234.5)).isEqualTo("1,234.50");
  }
}
