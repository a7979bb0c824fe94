package dev.curryleaf.processor;

import com.google.auto.service.AutoService;
import dev.curryleaf.processor.compiler.Messages;
import dev.curryleaf.processor.report.Findings;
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
 * that inherit a cached method, those that Lombok annotates, and those whose runtime is missing. So
 * it claims nothing; {@link OwnAnnotationClaimer} does that.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
public final class CurryleafProcessor extends AbstractProcessor {
  private @Nullable Pass pass;
  private @Nullable SourceWriter writer;

  /** Called by the compiler. */
  public CurryleafProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Findings findings = new Findings();
    Pass current = pass != null ? pass : new Pass(processingEnv, this::writer);
    if (round.processingOver()) {
      pass = null;
      current.finish(round.errorRaised(), findings);
    } else {
      pass = current;
      current.round(List.copyOf(ElementFilter.typesIn(round.getRootElements())), findings);
    }
    findings.printTo(new Messages(processingEnv)::print);
    return false;
  }

  private SourceWriter writer() {
    if (writer == null) {
      writer = new SourceWriter(processingEnv.getFiler());
    }
    return writer;
  }
}
