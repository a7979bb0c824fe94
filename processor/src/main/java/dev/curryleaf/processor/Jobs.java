package dev.curryleaf.processor;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.report.Findings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Runs the generators, and keeps those that wait for a type from one round to the next. */
final class Jobs {
  /** Goes by name, since the compiler's elements do not outlive a round. */
  private record Job(String module, String type, Generator generator) {}

  /** What came of trying some jobs. */
  private record Attempt(
      List<Output> outputs, Findings findings, Map<Job, MissingTypeException> stuck) {}

  private final Elements elements;
  private final SourceFiles files;
  private final Map<Job, MissingTypeException> waiting = new LinkedHashMap<>();

  Jobs(ProcessingEnvironment environment) {
    this.elements = environment.getElementUtils();
    this.files = new SourceFiles(environment.getFiler());
  }

  /** Writes what can be written for the waiting types and for these new ones. */
  void run(List<TypeElement> hosts, Compilation compilation, Findings findings) {
    Map<Job, TypeElement> due = new LinkedHashMap<>();
    waiting.keySet().forEach(job -> due.put(job, typeOf(job)));
    for (TypeElement host : hosts) {
      ModuleElement module = elements.getModuleOf(host);
      String moduleName = module == null ? "" : module.getQualifiedName().toString();
      for (Generator generator : Generator.values()) {
        due.put(new Job(moduleName, host.getQualifiedName().toString(), generator), host);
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

    List<Output> outputs =
        Stream.concat(first.outputs.stream(), second.outputs.stream()).toList();
    if (!outputs.isEmpty()
        && RuntimeCheck.matches(compilation, outputs.get(0).origin(), findings)) {
      files.write(outputs, compilation, findings);
    }
  }

  /** Reports the types that never came, where the compiler will not. */
  void giveUp(Findings findings) {
    waiting.forEach((job, missing) -> missing.ifItNeverComes().ifPresent(problem -> {
      TypeElement host = typeOf(job);
      findings.add(problem, host, host.getSimpleName(), missing.what());
    }));
  }

  /**
   * Signatures may name their own class's output, or each other's, and would wait for ever. This
   * finds the jobs that need nothing but each other, and leaves only them in {@code jobs}.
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

  private TypeElement typeOf(Job job) {
    return job.module.isEmpty()
        ? elements.getTypeElement(job.type)
        : elements.getTypeElement(elements.getModuleElement(job.module), job.type);
  }
}
