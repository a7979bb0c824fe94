package dev.curryleaf.processor.compiler.classfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.tree.AnnotationNode;

/** Collects the {@link TypeAnnotations} of a class and of its methods' signatures. */
public final class ClassFileReader extends ClassVisitor {
  private record Found(String place, AnnotationNode annotation) {}

  private final List<Found> found = new ArrayList<>();
  private final Map<String, List<AnnotationMirror>> byPlace = new HashMap<>();
  private final AnnotationRestorer restorer;

  private ClassFileReader(AnnotationRestorer restorer) {
    super(Opcodes.ASM9);
    this.restorer = restorer;
  }

  /**
   * Reads a class file. Annotations that name a missing class are left out.
   *
   * @param findClass finds a class by its canonical name
   */
  public static TypeAnnotations read(
      byte[] classFile, Function<String, Optional<TypeElement>> findClass, Types types) {
    ClassFileReader reader = new ClassFileReader(new AnnotationRestorer(findClass, types));
    new ClassReader(classFile).accept(reader, ClassReader.SKIP_CODE);
    return new TypeAnnotations(reader.byPlace, "");
  }

  @Override
  public void visitInnerClass(
      String name, @Nullable String outerName, @Nullable String innerName, int access) {
    if (outerName != null && innerName != null) {
      restorer.addMemberClass(name, outerName, innerName);
    }
  }

  @Override
  public AnnotationVisitor visitTypeAnnotation(
      int typeRef, @Nullable TypePath path, String descriptor, boolean visible) {
    return collect("", typeRef, path, descriptor);
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String name,
      String methodDescriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
      return null;
    }
    String method = name + methodDescriptor.substring(0, methodDescriptor.indexOf(')') + 1);
    return new MethodVisitor(Opcodes.ASM9) {
      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int typeRef, @Nullable TypePath path, String descriptor, boolean visible) {
        return collect(method, typeRef, path, descriptor);
      }
    };
  }

  /**
   * Waits for the end, since the class's own annotations come before its table of member classes.
   */
  @Override
  public void visitEnd() {
    found.forEach(each -> restorer
        .restore(each.annotation)
        .ifPresent(mirror ->
            byPlace.computeIfAbsent(each.place, key -> new ArrayList<>()).add(mirror)));
  }

  private AnnotationVisitor collect(
      String member, int typeRef, @Nullable TypePath path, String descriptor) {
    AnnotationNode annotation = new AnnotationNode(descriptor);
    String place = member + TypeAnnotations.stepTo(typeRef) + Objects.toString(path, "");
    found.add(new Found(place, annotation));
    return annotation;
  }
}
