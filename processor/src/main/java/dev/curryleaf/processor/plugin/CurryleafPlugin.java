package dev.curryleaf.processor.plugin;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;

/**
 * Says where a cache is bypassed, or would give wrong results. javac starts it whenever the
 * processor's jar is on the processor path, and {@code -Xplugin:"Curryleaf warn"} sets its level.
 */
@AutoService(Plugin.class)
public final class CurryleafPlugin implements Plugin {
  /** Called by the compiler. */
  public CurryleafPlugin() {}

  @Override
  public String getName() {
    return "Curryleaf";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    String option = String.join(" ", arguments);
    Level level = Level.named(option);
    if (level == null) {
      task.addTaskListener(new BadOptionListener(task, option));
    } else if (level != Level.OFF) {
      task.addTaskListener(new CheckingListener(task, level));
    }
  }
}
