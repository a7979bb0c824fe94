package dev.curryleaf.processor;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.util.Elements;

/** The processor behind proxies of the compiler's services, as Gradle and IntelliJ run it. */
final class Wrapped {
  private final String failingMethod;
  private final String failingArgument;
  private final Exception failure;

  private Wrapped(String failingMethod, String failingArgument, Exception failure) {
    this.failingMethod = failingMethod;
    this.failingArgument = failingArgument;
    this.failure = failure;
  }

  static Processor processor() {
    return failing("", "", new IllegalStateException());
  }

  /** Makes one service method throw when its arguments mention the given text. */
  static Processor failing(String method, String argument, Exception failure) {
    return new Wrapped(method, argument, failure).proxy(Processor.class, new CurryleafProcessor());
  }

  private <T> T proxy(Class<T> type, T real) {
    return type.cast(Proxy.newProxyInstance(
        getClass().getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
          if (method.getName().equals(failingMethod)
              && Arrays.toString(arguments).contains(failingArgument)) {
            throw failure;
          } else if (method.getName().equals("init")) {
            arguments[0] = proxy(ProcessingEnvironment.class, (ProcessingEnvironment) arguments[0]);
          }
          try {
            Object result = method.invoke(real, arguments);
            if (result instanceof Elements elements && !failingMethod.isEmpty()) {
              return proxy(Elements.class, elements);
            }
            return result instanceof Filer filer ? proxy(Filer.class, filer) : result;
          } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
          }
        }));
  }
}
