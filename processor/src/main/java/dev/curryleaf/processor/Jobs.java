package dev.curryleaf.processor;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.compiler.TypeKey;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.report.Findings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Runs the generators, and keeps those that wait for a type from one round to the next. */
final class Jobs {
  private record Job(TypeKey type, Generator generator) {}

  /** What came of trying some jobs. */
  private record Attempt(
      List<Output> outputs, Findings findings, Map<Job, MissingTypeException> stuck) {}

  private final Map<Job, MissingTypeException> waiting = new LinkedHashMap<>();

  /** The classes that can now be generated, for the waiting types and for these new ones. */
  List<Output> run(List<TypeElement> hosts, Compilation compilation, Findings findings) {
    Map<Job, TypeElement> due = new LinkedHashMap<>();
    waiting.keySet().forEach(job -> due.put(job, compilation.typeOf(job.type)));
    for (TypeElement host : hosts) {
      for (Generator generator : Generator.values()) {
        due.put(new Job(compilation.keyOf(host), generator), host);
      }
    }
    Attempt first = attempt(due, compilation);
    findings.addAll(first.findings);
    waiting.clear();
    waiting.putAll(first.stuck);

    due.keySet().retainAll(waiting.keySet());
    Attempt second = attemptTogether(due, compilation);
    findings.addAll(second.findings);
    waiting.keySet().removeAll(due.keySet());

    return Stream.concat(first.outputs.stream(), second.outputs.stream()).toList();
  }

  /** Reports the types that never came, where the compiler will not. */
  void giveUp(Compilation compilation, Findings findings) {
    waiting.forEach((job, missing) -> missing.ifItNeverComes().ifPresent(problem -> {
      TypeElement host = compilation.typeOf(job.type);
      findings.add(problem, host, host.getSimpleName(), missing.what());
    }));
  }

  /**
   * A signature may name its own class's output, or two classes each other's, and so would wait for
   * ever. This tries the stuck jobs again as if all their outputs existed, and drops those still
   * stuck until the rest succeed together. Only these are left in {@code jobs}.
   */
  private Attempt attemptTogether(Map<Job, TypeElement> jobs, Compilation compilation) {
    while (true) {
      compilation.promised().replaceWith(promisesOf(jobs, compilation));
      Attempt attempt = attempt(jobs, compilation);
      if (attempt.stuck.isEmpty()) {
        return attempt;
      }
      jobs.keySet().removeAll(attempt.stuck.keySet());
      attempt.stuck.forEach((job, missing) -> {
        if (missing.ifItNeverComes().isPresent()) {
          waiting.put(job, missing);
        }
      });
    }
  }

  private static Collection<ClassFacts> promisesOf(
      Map<Job, TypeElement> jobs, Compilation compilation) {
    List<ClassFacts> promises = new ArrayList<>();
    jobs.forEach((job, host) ->
        job.generator.promise(new Viewpoint(compilation, host)).ifPresent(promises::add));
    return promises;
  }

  /** Whatever goes wrong with one class leaves the others alone. */
  private static Attempt attempt(Map<Job, TypeElement> jobs, Compilation compilation) {
    Attempt attempt = new Attempt(new ArrayList<>(), new Findings(), new LinkedHashMap<>());
    jobs.forEach((job, host) -> {
      try {
        Findings findings = new Findings();
        job.generator
            .generate(new Viewpoint(compilation, host), findings)
            .ifPresent(attempt.outputs::add);
        attempt.findings.addAll(findings);
      } catch (MissingTypeException missing) {
        attempt.stuck.put(job, missing);
      } catch (RuntimeException bug) {
        attempt.findings.addBug(host, bug);
      }
    });
    return attempt;
  }
}
