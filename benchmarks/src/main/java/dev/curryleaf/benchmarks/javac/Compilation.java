package dev.curryleaf.benchmarks.javac;

import static dev.curryleaf.benchmarks.javac.JavacCommand.jar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** What the processor adds to a compilation of annotated methods. */
public class Compilation extends JavacRuns {
  @Param({"1000", "10000"})
  int methods;

  /** Later forks reuse the sources, since generating them takes as long as a sample. */
  @Setup
  public void writeSources(BenchmarkParams params) throws IOException, InterruptedException {
    if (!Files.exists(annotated())) {
      Files.move(draft(), annotated());
    }
    if (params.getBenchmark().endsWith(".procNone") && !Files.exists(withGenerated())) {
      Path draft = draft();
      compile(draft, "-proc:only", "-processorpath", jar("processor"), "-s", draft.toString());
      Files.move(draft, withGenerated());
    }
  }

  @Benchmark
  public void curryleaf() throws IOException, InterruptedException {
    compile(annotated(), "-processorpath", jar("processor"));
  }

  /** The same sources and what the processor writes for them, as if all were written by hand. */
  @Benchmark
  public void procNone() throws IOException, InterruptedException {
    compile(withGenerated(), "-proc:none");
  }

  private Path draft() throws IOException {
    Path draft = Files.createTempDirectory(scratch(), "draft");
    Sources.write(draft, methods);
    return draft;
  }

  private Path annotated() {
    return scratch().resolve("annotated-" + methods);
  }

  private Path withGenerated() {
    return scratch()
        .resolve("with-generated-" + methods + "-" + Runtime.version().feature());
  }
}
