package dev.curryleaf.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;

/** Finds {@code @Memoized} in class files, since reflection does not show it. */
final class ClassFileMarks extends ClassVisitor {
  private static final String MEMOIZED = Type.getDescriptor(Memoized.class);
  private static final String NOT_KEY = Type.getDescriptor(NotKey.class);

  /** A {@code @Memoized} method, and the positions of its {@code @NotKey} parameters. */
  record Marked(Method method, Set<Integer> notKeys) {}

  // Both by name and descriptor.
  private final Set<String> memoized = new HashSet<>();
  private final Map<String, Set<Integer>> notKeys = new HashMap<>();

  private ClassFileMarks() {
    super(SpringAsmInfo.ASM_VERSION);
  }

  /** The {@code @Memoized} methods that the type itself declares. */
  static List<Marked> declaredBy(Class<?> type) {
    byte[] classFile = classFileOf(type);
    // Few classes mention the annotation, and searching is cheaper than parsing.
    if (!new String(classFile, ISO_8859_1).contains(MEMOIZED)) {
      return List.of();
    }
    ClassFileMarks marks = new ClassFileMarks();
    new ClassReader(classFile).accept(marks, ClassReader.SKIP_CODE);
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> !method.isBridge() && marks.memoized.contains(idOf(method)))
        .map(method -> new Marked(method, marks.notKeys.getOrDefault(idOf(method), Set.of())))
        .toList();
  }

  /** No bytes for the JDK's classes, and for those made at run time. */
  private static byte[] classFileOf(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader == null || loader.equals(ClassLoader.getPlatformClassLoader())) {
      return new byte[0];
    }
    try (InputStream in = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
      return in == null ? new byte[0] : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the class file of " + type.getName(), e);
    }
  }

  private static String idOf(Method method) {
    return method.getName() + Type.getMethodDescriptor(method);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    String id = name + descriptor;
    return new MethodVisitor(api) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        if (annotation.equals(MEMOIZED)) {
          memoized.add(id);
        }
        return null;
      }

      @Override
      public @Nullable AnnotationVisitor visitParameterAnnotation(
          int parameter, String annotation, boolean visible) {
        if (annotation.equals(NOT_KEY)) {
          notKeys.computeIfAbsent(id, unused -> new HashSet<>()).add(parameter);
        }
        return null;
      }
    };
  }
}
