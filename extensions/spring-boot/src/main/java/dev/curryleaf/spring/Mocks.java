package dev.curryleaf.spring;

import java.lang.reflect.Method;
import java.util.Objects;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Recognizes Mockito's mocks and spies, where Mockito is on the class path. */
final class Mocks {
  private static final String MOCKITO = "org.mockito.Mockito";
  private static final ClassLoader LOADER = Mocks.class.getClassLoader();
  private static final boolean PRESENT = ClassUtils.isPresent(MOCKITO, LOADER);

  private Mocks() {}

  static boolean isMockOrSpy(Object object) {
    if (!PRESENT) {
      return false;
    }
    Method detailsOf = ClassUtils.getMethod(
        ClassUtils.resolveClassName(MOCKITO, LOADER), "mockingDetails", Object.class);
    Object details = ReflectionUtils.invokeMethod(detailsOf, null, object);
    Method isMock = ClassUtils.getMethod(detailsOf.getReturnType(), "isMock");
    return Objects.equals(ReflectionUtils.invokeMethod(isMock, details), true);
  }
}
