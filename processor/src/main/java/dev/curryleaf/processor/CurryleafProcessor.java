package dev.curryleaf.processor;

import static java.util.stream.Collectors.toSet;

import com.google.auto.service.AutoService;
import dev.curryleaf.processor.read.Compilation;
import dev.curryleaf.processor.read.Mark;
import dev.curryleaf.processor.read.MissingTypeException;
import dev.curryleaf.processor.read.SourceTrees;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Generates the forms that Curryleaf's annotations ask for.
 *
 * <p>It looks at every class, because some that need it show no annotation to the compiler: those
 * with annotated local classes, those that inherit a cached method, and those whose runtime is
 * missing. So it claims nothing; {@link OwnAnnotationClaimer} does that.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
public final class CurryleafProcessor extends AbstractProcessor {
  /** Goes by name, since the compiler's elements do not outlive a round. */
  private record Job(String module, String type, Generator generator) {}

  private final Set<String> earlierTypes = new HashSet<>();
  private final Map<Job, MissingTypeException> waiting = new LinkedHashMap<>();
  private @Nullable SourceFiles files;

  /** Called by the compiler. */
  public CurryleafProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Findings findings = new Findings();
    if (!round.processingOver()) {
      process(List.copyOf(ElementFilter.typesIn(round.getRootElements())), findings);
    } else if (!round.errorRaised()) {
      waiting.forEach((job, missing) -> missing
          .ifItNeverComes()
          .ifPresent(problem -> findings.add(problem, typeOf(job), typeOf(job).getSimpleName())));
    }
    findings.printTo(processingEnv.getMessager());
    return false;
  }

  private void process(List<TypeElement> roots, Findings findings) {
    Set<String> newTypes = roots.stream()
        .flatMap(CurryleafProcessor::withMembers)
        .map(type -> type.getQualifiedName().toString())
        .collect(toSet());
    Compilation compilation = new Compilation(
        processingEnv, SourceTrees.of(processingEnv), Set.copyOf(earlierTypes), newTypes);
    earlierTypes.addAll(newTypes);
    if (!RuntimeCheck.isPresent(compilation, roots, findings)) {
      return;
    }
    List<Job> due = List.copyOf(waiting.keySet());
    waiting.clear();

    List<Output> outputs = new ArrayList<>();
    due.forEach(job -> run(job.generator, new Viewpoint(compilation, typeOf(job)), findings)
        .ifPresent(outputs::add));
    for (TypeElement root : roots) {
      if (!Mark.GENERATED.isOn(root)) {
        compilation.trees().warnOfLocalClasses(root);
        for (TypeElement type : withMembers(root).toList()) {
          for (Generator generator : Generator.values()) {
            run(generator, new Viewpoint(compilation, type), findings).ifPresent(outputs::add);
          }
        }
      }
    }
    if (!outputs.isEmpty()
        && RuntimeCheck.matches(compilation, outputs.get(0).origin(), findings)) {
      files = Objects.requireNonNullElseGet(files, () -> new SourceFiles(processingEnv.getFiler()));
      files.write(outputs, compilation, findings);
    }
  }

  /** Whatever goes wrong with one class leaves the others alone. */
  private Optional<Output> run(Generator generator, Viewpoint viewpoint, Findings ofRound) {
    TypeElement type = viewpoint.host();
    try {
      Findings findings = new Findings();
      Optional<Output> output = generator.generate(viewpoint, findings);
      ofRound.addAll(findings);
      return output;
    } catch (MissingTypeException missing) {
      ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
      String moduleName = module == null ? "" : module.getQualifiedName().toString();
      waiting.put(new Job(moduleName, type.getQualifiedName().toString(), generator), missing);
    } catch (RuntimeException bug) {
      String where = Stream.of(bug.getStackTrace())
          .findFirst()
          .map(frame -> " in " + frame)
          .orElse("");
      ofRound.add(Problem.INTERNAL_ERROR, type, type.getSimpleName(), bug + where);
    }
    return Optional.empty();
  }

  private TypeElement typeOf(Job job) {
    Elements elements = processingEnv.getElementUtils();
    return job.module.isEmpty()
        ? elements.getTypeElement(job.type)
        : elements.getTypeElement(elements.getModuleElement(job.module), job.type);
  }

  private static Stream<TypeElement> withMembers(TypeElement type) {
    return Stream.concat(
        Stream.of(type),
        ElementFilter.typesIn(type.getEnclosedElements()).stream()
            .flatMap(CurryleafProcessor::withMembers));
  }
}
