package dev.curryleaf.benchmarks.javac;

import static dev.curryleaf.benchmarks.javac.JavacCommand.jar;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * What the compiler plug-in adds on code that does not use Curryleaf. {@code benchmarks/run} gives
 * it the sources of XZ for Java. The processor runs on both sides.
 */
public class PluginCost extends JavacRuns {
  @Benchmark
  public void warn() throws IOException, InterruptedException {
    compileWith("-Xplugin:Curryleaf warn");
  }

  @Benchmark
  public void off() throws IOException, InterruptedException {
    compileWith("-Xplugin:Curryleaf off");
  }

  private void compileWith(String plugin) throws IOException, InterruptedException {
    compile(
        JavacCommand.path("plain-sources"),
        "-encoding",
        "UTF-8",
        "-processorpath",
        jar("processor"),
        plugin);
  }
}
