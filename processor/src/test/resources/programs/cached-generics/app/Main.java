package app;

import static com.google.common.truth.Truth.assertThat;

import java.util.*;

final class Main {
  private static final class Rows extends HashMap<String, Integer> implements Corners.Table<Integer> {
    private static final long serialVersionUID = 1;
  }

  static void run() {
    MemoizedCorners<String, List<String>> corners = new MemoizedCorners<>();
    corners.least(3);
    corners.least("a");
    corners.leastCache().invalidateIf(one -> one instanceof String);
    assertThat(corners.leastCache().peek(3)).hasValue(3);
    corners.entry(Optional.of("a"), (byte) 1, 2, true);
    corners.entry(Optional.of("a"), (byte) 1, 2, false);
    corners.both("a", 2, true);
    assertThat(corners.entryCache().size()).isEqualTo(1);

    MemoizedCorners_Table<Integer> table = MemoizedCorners_Table.wrap(new Rows());
    assertThat(table.get("a")).isNull();
    table.put("a", 1);
    assertThat(table.get("a")).isEqualTo(1);
    table.remove("a");
    assertThat(table.get("a")).isNull();
  }
}
