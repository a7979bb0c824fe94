package dev.curryleaf.processor;

import com.google.auto.service.AutoService;
import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.read.RelevantTypes;
import dev.curryleaf.processor.report.Findings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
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
  private final Set<String> sourceTypes = new HashSet<>();

  /** Made on first need, so that code which does not use Curryleaf loads none of the rest. */
  private @Nullable Jobs jobs;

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
    } else if (jobs != null && !round.errorRaised()) {
      jobs.giveUp(findings);
    }
    findings.printTo(processingEnv.getMessager());
    return false;
  }

  private void process(List<TypeElement> roots, Findings findings) {
    Set<String> newTypes = new HashSet<>();
    Compilation compilation = new Compilation(processingEnv, sourceTypes, newTypes);
    if (!RuntimeCheck.isPresent(compilation, roots, findings)) {
      return;
    }
    List<TypeElement> hosts = new ArrayList<>();
    RelevantTypes usage = new RelevantTypes();
    for (TypeElement root : roots) {
      boolean handWritten = !KnownAnnotation.GENERATED.isOn(root);
      for (TypeElement type : addWithMembers(root, new ArrayList<>())) {
        newTypes.add(type.getQualifiedName().toString());
        if (handWritten && usage.mayNeedCode(type)) {
          hosts.add(type);
        }
      }
    }
    sourceTypes.addAll(newTypes);
    if (jobs == null && !hosts.isEmpty()) {
      jobs = new Jobs(processingEnv);
    }
    if (jobs != null) {
      jobs.run(hosts, compilation, findings);
    }
  }

  private static Collection<TypeElement> addWithMembers(
      TypeElement type, Collection<TypeElement> all) {
    all.add(type);
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      addWithMembers(member, all);
    }
    return all;
  }
}
