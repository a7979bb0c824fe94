package dev.curryleaf.benchmarks.ratio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One fork of JMH, with the iterations that the benchmark declares.
 *
 * @param smoke does as little as shows that the benchmark runs, so that its score means nothing
 */
record JmhForks(boolean smoke) implements Forks {
  static final String PACKAGE = "dev.curryleaf.benchmarks.";

  @Override
  public Score run(String benchmark, Map<String, String> params) throws RunnerException {
    var log = new ByteArrayOutputStream();
    var format = OutputFormatFactory.createFormatInstance(
        new PrintStream(log, true, UTF_8), VerboseMode.NORMAL);
    RunResult result;
    try {
      result = new Runner(options(benchmark, params).build(), format).runSingle();
    } catch (RunnerException e) {
      throw new RunnerException(benchmark + ": " + e + "\n" + log.toString(UTF_8), e);
    }
    Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
    // JMH leaves this result out when nothing at all was allocated.
    return new Score(result.getPrimaryResult().getScore(), bytes == null ? 0 : bytes.getScore());
  }

  private ChainedOptionsBuilder options(String benchmark, Map<String, String> params) {
    ChainedOptionsBuilder options = new OptionsBuilder()
        .include(Pattern.quote(PACKAGE + benchmark) + "$")
        .forks(1)
        .timeUnit(TimeUnit.NANOSECONDS)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true);
    // Only Compilation has "methods", and its real size takes many seconds.
    params.forEach(
        (name, value) -> options.param(name, smoke && name.equals("methods") ? "20" : value));
    return smoke
        ? options
            .warmupIterations(0)
            .measurementIterations(1)
            .measurementTime(TimeValue.milliseconds(50))
        : options;
  }
}
