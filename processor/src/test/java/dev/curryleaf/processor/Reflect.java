package dev.curryleaf.processor;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Calls originals and forms whose types a test cannot name. */
final class Reflect {
  private Reflect() {}

  /** The receiver's class, if there is one, then the parameters' classes. */
  static List<Class<?>> operandTypes(Method method) {
    List<Class<?>> types = new ArrayList<>(List.of(method.getParameterTypes()));
    if (!isStatic(method)) {
      types.add(0, method.getDeclaringClass());
    }
    return types;
  }

  static boolean isStatic(Method method) {
    return Modifier.isStatic(method.getModifiers());
  }

  /** Calls a method with its receiver, if it has one, as the first operand. */
  static Object call(Method method, List<Object> operands) throws ReflectiveOperationException {
    method.trySetAccessible();
    return isStatic(method)
        ? method.invoke(null, operands.toArray())
        : method.invoke(operands.get(0), operands.subList(1, operands.size()).toArray());
  }

  /** Calls a form with as many operands as it takes, and feeds the rest to its steps. */
  static Object callForm(Method form, List<Object> operands) throws ReflectiveOperationException {
    int bound = form.getParameterCount();
    Object result = call(form, operands.subList(0, bound));
    for (Object operand : operands.subList(bound, operands.size())) {
      result = Stream.of(result.getClass().getInterfaces()[0].getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .findFirst()
          .orElseThrow()
          .invoke(result, new Object[] {operand});
    }
    return result;
  }

  /** An instance made by the class's only constructor. */
  static Object create(Class<?> type, Object... arguments) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor.newInstance(arguments);
  }

  /** A reflective call. */
  interface Call {
    Object make() throws ReflectiveOperationException;
  }

  /** What a call returns, or the class of what it throws. */
  static Object resultOf(Call call) throws ReflectiveOperationException {
    try {
      return call.make();
    } catch (InvocationTargetException thrown) {
      return thrown.getCause().getClass();
    }
  }
}
