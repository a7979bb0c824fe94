package dev.curryleaf.benchmarks.javac;

import static dev.curryleaf.benchmarks.javac.JavacCommand.jar;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * The share of one compilation in this JVM that is spent inside the plug-in, loading its classes
 * included. A machine's drift cancels out of it, but it misses what the plug-in costs the JIT.
 */
public final class PluginShare {
  private long inside;

  private PluginShare() {}

  /** Compiles what {@link PluginCost} does, once, so that this JVM is as cold as javac's. */
  public static void main(String[] args) throws IOException {
    Path output = Files.createTempDirectory(JavacRuns.scratch(), "output");
    double share = of(new JavacCommand(JavacCommand.path("plain-sources"), output));
    System.out.printf(Locale.ROOT, "%.1f%%%n", 100 * share);
  }

  private static double of(JavacCommand command) throws IOException {
    long start = System.nanoTime();
    PluginShare share = new PluginShare();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    URL processor = Path.of(jar("processor")).toUri().toURL();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);
        URLClassLoader loader = new URLClassLoader(new URL[] {processor})) {
      List<String> options =
          command.options("-processorpath", jar("processor"), "-Xplugin:Curryleaf off");
      JavacTask task = (JavacTask) javac.getTask(
          null, files, null, options, null, files.getJavaFileObjectsFromPaths(command.files()));
      // Listeners are called in this order, so the plug-in's is between the two.
      task.addTaskListener(share.adding(-1));
      share.inside -= System.nanoTime();
      ServiceLoader.load(Plugin.class, loader).findFirst().orElseThrow().init(task, "warn");
      share.inside += System.nanoTime();
      task.addTaskListener(share.adding(1));
      if (!task.call()) {
        throw new IOException("javac failed");
      }
    }
    return (double) share.inside / (System.nanoTime() - start);
  }

  private TaskListener adding(int sign) {
    return new TaskListener() {
      @Override
      public void started(TaskEvent event) {
        inside += sign * System.nanoTime();
      }

      @Override
      public void finished(TaskEvent event) {
        inside += sign * System.nanoTime();
      }
    };
  }
}
