package dev.curryleaf.release;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;

/** The classes in a folder, by their internal names. None is loaded, so the JDK has no say. */
record ClassFiles(Map<String, ClassNode> byName) {
  static ClassFiles under(Path folder) throws IOException {
    Map<String, ClassNode> byName = new TreeMap<>();
    for (Path file : Folders.filesUnder(folder, ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_DEBUG);
      byName.put(type.name, type);
    }
    return new ClassFiles(byName);
  }

  /** The modifiers as declared. A class file's own flags lose some of a nested class's. */
  static int access(ClassNode type) {
    return nesting(type).map(nested -> nested.access).orElse(type.access);
  }

  static boolean isPublicOrProtected(int access) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
  }

  /** Empty for a top-level class. */
  static Optional<InnerClassNode> nesting(ClassNode type) {
    return type.innerClasses.stream()
        .filter(inner -> inner.name.equals(type.name))
        .findFirst();
  }

  static Stream<String> supertypeNames(ClassNode type) {
    return Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream());
  }

  Stream<ClassNode> all() {
    return byName.values().stream();
  }

  ClassFiles filter(Predicate<ClassNode> test) {
    return new ClassFiles(Maps.filterValues(byName, test::test));
  }

  Optional<ClassNode> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The direct supertypes that are in this folder. */
  Stream<ClassNode> supertypes(ClassNode type) {
    return supertypeNames(type).flatMap(name -> find(name).stream());
  }
}
