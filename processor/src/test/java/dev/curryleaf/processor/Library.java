package dev.curryleaf.processor;

import com.google.common.collect.ImmutableList;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;
import org.apache.commons.lang3.StringUtils;

/** Code that we did not write. */
enum Library {
  JAVA_BASE(Object.class),
  GUAVA(ImmutableList.class),
  COMMONS_LANG(StringUtils.class);

  /** Reflection cannot tell what is a preview API; the compiler can. */
  private static final Elements ELEMENTS = ((JavacTask) ToolProvider.getSystemJavaCompiler()
          .getTask(null, null, null, List.of("-proc:none"), null, null))
      .getElements();

  private final Class<?> member;

  Library(Class<?> member) {
    this.member = member;
  }

  /** A build with all the libraries on its class path, and every warning on. */
  static Build build(Toolchain toolchain, Path folder) throws ClassNotFoundException {
    Build build = new Build(toolchain, folder);
    for (String needed : List.of(
        "com.google.common.collect.ImmutableList",
        "com.google.common.util.concurrent.internal.InternalFutureFailureAccess",
        "com.google.errorprone.annotations.CanIgnoreReturnValue",
        "com.google.j2objc.annotations.Weak",
        "org.apache.commons.lang3.StringUtils",
        "org.jspecify.annotations.Nullable")) {
      build.classPath(Build.locationOf(Class.forName(needed)));
    }
    return toolchain == Toolchain.JAVAC
        ? build.options("-Xdoclint:all/protected", "-Xmaxwarns", "100000")
        : build;
  }

  /** Every class that a user's code can name. */
  List<Class<?>> publicClasses() throws IOException, ClassNotFoundException {
    if (this == JAVA_BASE) {
      return classesUnder(
          FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base"));
    }
    try (FileSystem jar = FileSystems.newFileSystem(Build.locationOf(member))) {
      return classesUnder(jar.getPath("/"));
    }
  }

  private List<Class<?>> classesUnder(Path root) throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (String file : files.map(f -> root.relativize(f).toString()).sorted().toList()) {
        if (file.endsWith(".class") && !file.contains("-")) {
          String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
          Class<?> type = Class.forName(name, false, member.getClassLoader());
          if (isVisible(type) && !isPreview(type)) {
            classes.add(type);
          }
        }
      }
    }
    return classes;
  }

  static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getCanonicalName() != null
        && type.getModule().isExported(type.getPackageName())
        && (type.getDeclaringClass() == null || isVisible(type.getDeclaringClass()));
  }

  static boolean isPreview(Class<?> type) {
    return isOfJavaBase(type)
        && !type.isPrimitive()
        && (isPreview(elementOf(type))
            || (type.getDeclaringClass() != null && isPreview(type.getDeclaringClass())));
  }

  static boolean isPreview(Method method) {
    return isOfJavaBase(method.getDeclaringClass())
        && ElementFilter.methodsIn(elementOf(method.getDeclaringClass()).getEnclosedElements())
            .stream()
            .anyMatch(element -> element.getSimpleName().contentEquals(method.getName())
                && element.getParameters().size() == method.getParameterCount()
                && isPreview(element));
  }

  private static boolean isPreview(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(mirror -> mirror.getAnnotationType().toString().endsWith(".PreviewFeature"));
  }

  private static boolean isOfJavaBase(Class<?> type) {
    return type.getModule().equals(Object.class.getModule());
  }

  private static TypeElement elementOf(Class<?> type) {
    return ELEMENTS.getTypeElement(ELEMENTS.getModuleElement("java.base"), type.getCanonicalName());
  }
}
