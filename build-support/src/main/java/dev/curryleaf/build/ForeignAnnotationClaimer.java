package dev.curryleaf.build;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims the annotations of other libraries that this build uses and no processor claims, so that
 * {@code -Xlint:processing} can stay on and still catch an unclaimed annotation of ours. It goes
 * last on the processor path.
 */
@SupportedAnnotationTypes({
  "com.google.auto.*",
  "com.google.errorprone.*",
  "jakarta.enterprise.*",
  "jakarta.inject.*",
  "javax.annotation.processing.*",
  "net.jqwik.*",
  "org.jspecify.*",
  "org.junit.*",
  "org.openjdk.jmh.*",
  "org.springframework.*"
})
public final class ForeignAnnotationClaimer extends AbstractProcessor {
  /** Called by the compiler. */
  public ForeignAnnotationClaimer() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Claiming is all that it is for.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
