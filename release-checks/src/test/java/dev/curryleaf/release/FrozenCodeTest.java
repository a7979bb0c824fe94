package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Code that earlier processors wrote works with today's runtime. Each folder under frozen/ has a
 * program and what was once generated for it. {@code -Dfrozen.update} generates for a program that
 * has nothing yet, and never overwrites.
 */
final class FrozenCodeTest {
  private static final String SUPPORT = "dev/curryleaf/support/";

  @TempDir
  static Path classes;

  static List<Path> releases() throws IOException {
    return Folders.in(Path.of("frozen"));
  }

  @BeforeAll
  static void compileWithoutTheProcessor(@TempDir Path scratch) throws IOException {
    for (Path release : releases()) {
      Path generated = release.resolve("generated");
      if (Boolean.getBoolean("frozen.update") && Files.notExists(generated)) {
        String output = Files.createDirectory(generated).toString();
        Javac.compile(
            release,
            scratch,
            "-s",
            output,
            "-processorpath",
            System.getProperty("java.class.path"));
      }
      assertWithMessage("%s exists; -Dfrozen.update writes it", generated)
          .that(Files.exists(generated))
          .isTrue();
      Javac.compile(release, classesOf(release), "-proc:none");
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void stillRuns(Path release) throws Exception {
    URL[] path = {
      classesOf(release).toUri().toURL(), Library.RUNTIME.classes().toUri().toURL()
    };
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object transcript = loader.loadClass("frozen.Main").getMethod("run").invoke(null);
      assertThat(transcript).isEqualTo(Files.readString(release.resolve("expected.txt")));
    }
  }

  @Test
  void usesAllOfTheSupportPackage() throws IOException {
    ClassFiles runtime = ClassFiles.under(Library.RUNTIME.classes());
    Map<String, ClassNode> byName = new TreeMap<>(runtime.byName());
    List<Member> unused = new ArrayList<>(runtime
        .all()
        .filter(type -> type.name.startsWith(SUPPORT))
        .filter(type -> ClassFiles.isPublicOrProtected(ClassFiles.access(type)))
        .flatMap(FrozenCodeTest::offered)
        .toList());
    for (Path release : releases()) {
      byName.putAll(ClassFiles.under(classesOf(release)).byName());
      ClassFiles linked = new ClassFiles(byName);
      // The runtime's other packages count as callers: they reach this one on a user's behalf.
      Set<Member> used = linked
          .all()
          .filter(type -> !type.name.startsWith(SUPPORT))
          .flatMap(type -> Stream.concat(usedBy(type), attributesOn(type)))
          .flatMap(member -> member.inSupertypes(linked))
          .collect(toSet());
      unused.removeAll(used);
    }
    assertWithMessage("no frozen program uses these; hide them, or add a program under frozen/")
        .that(unused)
        .isEmpty();
  }

  private static Stream<Member> offered(ClassNode type) {
    return Stream.concat(
        type.fields.stream()
            .filter(field -> ClassFiles.isPublicOrProtected(field.access))
            .map(field -> new Member(type.name, field.name, field.desc)),
        type.methods.stream()
            .filter(method -> ClassFiles.isPublicOrProtected(method.access))
            .map(method -> new Member(type.name, method.name, method.desc)));
  }

  /** What the class overrides, implements with a lambda, calls, reads or writes. */
  private static Stream<Member> usedBy(ClassNode type) {
    return type.methods.stream()
        .flatMap(method -> Stream.concat(
            Stream.of(new Member(type.name, method.name, method.desc)),
            Stream.of(method.instructions.toArray()).flatMap(FrozenCodeTest::usedBy)));
  }

  private static Stream<Member> usedBy(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return Stream.of(new Member(call.owner, call.name, call.desc));
    } else if (instruction instanceof InvokeDynamicInsnNode lambda
        && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
      String implemented = Type.getReturnType(lambda.desc).getInternalName();
      return Stream.of(new Member(implemented, lambda.name, lambda.bsmArgs[0].toString()));
    }
    return instruction instanceof FieldInsnNode access
        ? Stream.of(new Member(access.owner, access.name, access.desc))
        : Stream.empty();
  }

  /** The text attributes that the class's annotations set. ASM lists names and values in turn. */
  private static Stream<Member> attributesOn(ClassNode type) {
    List<Member> attributes = new ArrayList<>();
    for (AnnotationNode annotation : orEmpty(type.invisibleAnnotations)) {
      List<Object> values = orEmpty(annotation.values);
      for (int i = 0; i < values.size(); i += 2) {
        String owner = Type.getType(annotation.desc).getInternalName();
        attributes.add(new Member(owner, (String) values.get(i), "()Ljava/lang/String;"));
      }
    }
    return attributes.stream();
  }

  private static <T> List<T> orEmpty(List<T> list) {
    return list == null ? List.of() : list;
  }

  private static Path classesOf(Path release) {
    return classes.resolve(release.getFileName());
  }

  private record Member(String owner, String name, String descriptor) {
    /** This member, and those that it may be inherited from or override. */
    Stream<Member> inSupertypes(ClassFiles classes) {
      Stream<Member> above = classes.find(owner).stream()
          .filter(type -> !name.equals("<init>"))
          .flatMap(classes::supertypes)
          .flatMap(supertype -> new Member(supertype.name, name, descriptor).inSupertypes(classes));
      return Stream.concat(Stream.of(this), above);
    }
  }
}
