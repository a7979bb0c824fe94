package dev.curryleaf.benchmarks.javac;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The wall time of the javac command. Each sample is a new process, so nothing is warmed up. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(3)
public abstract class JavacRuns {
  private final Path output = scratch().resolve("output");

  /** A folder that each build empties. */
  static Path scratch() {
    return JavacCommand.path("scratch");
  }

  @Setup(Level.Iteration)
  public void emptyOutput() throws IOException {
    Files.createDirectories(output);
    MoreFiles.deleteDirectoryContents(output, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  final void compile(Path sources, String... options) throws IOException, InterruptedException {
    new JavacCommand(sources, Files.createDirectories(output)).run(options);
  }
}
