package app;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.*;

final class Main {
  static class Quiet extends lib.Client {}

  static class Routes extends lib.Client {
    Routes() {}
    Routes(Mode mode) {}
    Routes(Level level, int retries) {}

    @Memoized Level raise(Level level, java.util.List<Limits.Hard> limits) { runs++; return level; }

    @Memoized @Override protected int cost(Mode mode) { return ++runs; }
  }

  // The way down to it leaves the package, so it does not inherit near().
  static class Bottom extends lib.Between {}

  interface Directory {
    @Memoized String email(String name, @NotKey String trace);

    static void emailCache() {}
  }

  interface Staff extends Directory {
    @Override String email(String name, @NotKey String trace);
  }

  static void run() {
    Quiet quiet = new MemoizedMain_Quiet();
    quiet.fetch("a");
    quiet.fetch("a");
    assertThat(quiet.runs).isEqualTo(1);

    Routes routes = new MemoizedMain_Routes(null);
    assertThat(routes.plan()).isEqualTo(routes.plan());

    routes.raise(null, null);
    routes.raise(null, null);
    assertThat(routes.runs).isEqualTo(2);

    Bottom bottom = new MemoizedMain_Bottom();
    assertThat(bottom.far()).isEqualTo(bottom.far());

    Staff staff = MemoizedMain_Staff.wrap((name, trace) -> trace);
    staff.email("ada", "first");
    assertThat(staff.email("ada", "second")).isEqualTo("first");
    assertThat(MemoizedMain_Directory.wrap(staff).emailCache().size()).isEqualTo(0);
  }
}
