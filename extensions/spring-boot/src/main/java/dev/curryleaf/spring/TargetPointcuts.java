package dev.curryleaf.spring;

import java.lang.annotation.Annotation;
import java.lang.annotation.Inherited;
import java.util.List;
import java.util.regex.Pattern;
import org.aspectj.weaver.internal.tools.PointcutExpressionImpl;
import org.springframework.aop.Advisor;
import org.springframework.aop.aspectj.AbstractAspectJAdvice;
import org.springframework.aop.aspectj.InstantiationModelAwarePointcutAdvisor;

/**
 * Refuses an aspect that a caching subclass would escape. {@code @target} tests the object's own
 * class at each call, and that lacks the annotations which are not {@code @Inherited}.
 */
final class TargetPointcuts {
  private TargetPointcuts() {}

  static void check(List<Advisor> advisors, Class<?> declared, String bean) {
    for (Advisor advisor : advisors) {
      if (advisor instanceof InstantiationModelAwarePointcutAdvisor) {
        WithAspectJ.check(advisor, declared, bean);
      }
    }
  }

  /** Loaded only if there are aspects, as AspectJ is optional. */
  private static final class WithAspectJ {
    static void check(Advisor advisor, Class<?> declared, String bean) {
      if (!(advisor.getAdvice() instanceof AbstractAspectJAdvice advice)) {
        return;
      }
      // Unlike the advice's own text, this has the named pointcuts written out.
      String pointcut =
          advice.getPointcut().getPointcutExpression() instanceof PointcutExpressionImpl parsed
              ? parsed.getUnderlyingPointcut().toString()
              : advice.getPointcut().toString();
      for (Annotation annotation : declared.getAnnotations()) {
        Class<?> kind = annotation.annotationType();
        String test = "@target\\([^)]*\\b" + Pattern.quote(kind.getSimpleName()) + "\\b";
        boolean bound = pointcut.contains("@target(")
            && List.of(advice.getAspectJAdviceMethod().getParameterTypes()).contains(kind);
        if (!kind.isAnnotationPresent(Inherited.class)
            && (bound || Pattern.compile(test).matcher(pointcut).find())) {
          throw new IllegalStateException("Aspect '" + advice.getAspectName()
              + "' would skip bean '"
              + bean + "', since @target does not find @" + kind.getSimpleName() + " on its caching"
              + " subclass; use @within in the pointcut, or make the annotation @Inherited");
        }
      }
    }
  }
}
