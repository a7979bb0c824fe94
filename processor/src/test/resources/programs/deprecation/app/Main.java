package app;

import static com.google.common.truth.Truth.assertThat;

final class Main {
  static void run() throws Exception {
    assertThat(MixedFn.class.getDeclaredMethod("isNotOld", int.class).getAnnotation(Deprecated.class).forRemoval()).isFalse();
    assertThat(MixedFn.class.getDeclaredMethod("isGoing").getAnnotation(Deprecated.class).forRemoval()).isTrue();
    assertThat(MixedFn.class.getDeclaredMethod("gives").isAnnotationPresent(Deprecated.class)).isFalse();
    assertThat(MemoizedMixed.class.getDeclaredConstructor(int.class).isAnnotationPresent(Deprecated.class)).isTrue();
    assertThat(Class.forName("app.OldFn").getDeclaredMethod("isFine").isAnnotationPresent(Deprecated.class)).isTrue();
    assertThat(Class.forName("app.MemoizedDoomed").getAnnotation(Deprecated.class).forRemoval()).isTrue();
  }
}
