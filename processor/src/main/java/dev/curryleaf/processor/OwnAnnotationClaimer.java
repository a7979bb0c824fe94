package dev.curryleaf.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims Curryleaf's annotations, and the two that generated code adds for serializers, so that
 * {@code -Xlint:processing} has nothing to say of them. It must run after
 * {@link CurryleafProcessor}, which their names' order ensures.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes({
  "dev.curryleaf.*",
  "java.beans.Transient",
  "com.fasterxml.jackson.annotation.JsonIgnore"
})
public final class OwnAnnotationClaimer extends AbstractProcessor {
  /** Called by the compiler. */
  public OwnAnnotationClaimer() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // These are ours to claim.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
