package dev.curryleaf.engine.harness;

import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.Arrays;

/** Asks the JVM what a thread is doing in the engine. */
public final class Threads {
  private Threads() {}

  /** Tells whether the engine has put a thread to sleep, rather than the method or the test. */
  public static boolean isWaitingInEngine(Thread thread) {
    return isAsleep(thread)
        && Arrays.stream(thread.getStackTrace())
            .map(StackTraceElement::getClassName)
            .filter(name -> !name.startsWith("java.") && !name.startsWith("jdk."))
            .findFirst()
            .filter(Threads::isEngineClass)
            .isPresent()
        && isAsleep(thread);
  }

  /** Fails if the engine or generated code has taken a monitor that this thread still holds. */
  public static void assertNoLockHeld() {
    long[] self = {Thread.currentThread().getId()};
    ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(self, true, false)[0];
    var holders = Arrays.stream(info.getLockedMonitors())
        .map(monitor -> monitor.getLockedStackFrame().getClassName())
        .filter(name -> isEngineClass(name) || name.startsWith("app."))
        .toList();
    assertWithMessage("classes that hold a monitor").that(holders).isEmpty();
  }

  static boolean isEngineClass(String name) {
    return name.startsWith("dev.curryleaf.") && !name.startsWith("dev.curryleaf.engine.");
  }

  private static boolean isAsleep(Thread thread) {
    Thread.State state = thread.getState();
    return state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
  }
}
