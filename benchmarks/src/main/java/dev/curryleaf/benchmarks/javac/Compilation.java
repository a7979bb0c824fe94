package dev.curryleaf.benchmarks.javac;

import static dev.curryleaf.benchmarks.javac.JavacCommand.jar;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * The wall time of the javac command on 1,000 annotated methods. Every sample is a new process, so
 * there is nothing to warm up and one fork is enough.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 6)
@Fork(1)
public class Compilation {
  private final int methods;
  private final Path work = Path.of(System.getProperty("java.io.tmpdir"))
      .resolve("curryleaf-javac-" + ProcessHandle.current().pid());
  private final Path sources = work.resolve("sources");
  private final Path output = work.resolve("output");
  private final JavacCommand javac = new JavacCommand(sources, output);

  public Compilation() {
    this(1_000);
  }

  Compilation(int methods) {
    this.methods = methods;
  }

  @Setup
  public void writeSources(BenchmarkParams params) throws IOException, InterruptedException {
    Files.createDirectory(work);
    Files.createDirectory(output);
    Sources.write(sources, methods);
    if (params.getBenchmark().endsWith(".procNone")) {
      javac.run("-proc:only", "-processorpath", jar("processor"), "-s", sources.toString());
    }
  }

  @Setup(Level.Iteration)
  public void emptyOutput() throws IOException {
    MoreFiles.deleteDirectoryContents(output, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  @TearDown
  public void deleteAll() throws IOException {
    MoreFiles.deleteRecursively(work, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  @Benchmark
  public void curryleaf() throws IOException, InterruptedException {
    javac.run("-processorpath", jar("processor"));
  }

  /** The same sources and what the processor writes for them, as if all were written by hand. */
  @Benchmark
  public void procNone() throws IOException, InterruptedException {
    javac.run("-proc:none");
  }
}
