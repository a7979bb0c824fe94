package dev.curryleaf.release;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.Printer;

/** Spells declarations much as source does, each on one line. */
final class Declarations {
  /** Those that callers and subclasses depend on: not synchronized or volatile, say. */
  private static final int MODIFIERS =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private Declarations() {}

  static String type(ClassNode type) {
    int access = ClassFiles.access(type);
    return words(
        Modifier.toString(access & MODIFIERS),
        type.permittedSubclasses == null ? "" : "sealed",
        kind(access, type.superName),
        Signatures.of(type).typeParameters());
  }

  static String field(FieldNode field) {
    return words(
        Modifier.toString(field.access & MODIFIERS),
        Signatures.typeOf(field),
        field.name,
        field.value == null ? "" : "= " + value(field.value));
  }

  static String method(MethodNode method) {
    Signatures signature = Signatures.of(method);
    String parameters = String.join(", ", signature.types());
    if ((method.access & Opcodes.ACC_VARARGS) != 0) {
      parameters = parameters.replaceFirst("\\[]$", "...");
    }
    boolean isConstructor = method.name.equals("<init>");
    return words(
        Modifier.toString(method.access & MODIFIERS),
        signature.typeParameters(),
        isConstructor ? "" : signature.result(),
        (isConstructor ? "new" : method.name) + "(" + parameters + ")",
        signature.thrown().isEmpty() ? "" : "throws " + String.join(", ", signature.thrown()),
        method.annotationDefault == null ? "" : "default " + value(method.annotationDefault));
  }

  /** One line for each element of an array, so that a new target is only an addition. */
  static Stream<String> annotation(AnnotationNode annotation) {
    String name = "@" + Type.getType(annotation.desc).getClassName();
    if (annotation.values == null) {
      return Stream.of(name);
    }
    List<Object> values = annotation.values;
    return values.size() == 2 && values.get(1) instanceof List<?> elements
        ? elements.stream().map(element -> name + " " + value(element))
        : Stream.of(name + " " + value(values.size() == 2 ? values.get(1) : values));
  }

  static String dotted(String internalName) {
    return internalName.replace('/', '.');
  }

  private static String kind(int access, String superclass) {
    if ((access & Opcodes.ACC_INTERFACE) != 0) {
      return (access & Opcodes.ACC_ANNOTATION) != 0 ? "@interface" : "interface";
    }
    return switch (superclass) {
      case "java/lang/Enum" -> "enum";
      case "java/lang/Record" -> "record";
      default -> "class";
    };
  }

  private static String value(Object value) {
    if (value instanceof String text) {
      StringBuilder literal = new StringBuilder();
      Printer.appendString(literal, text);
      return literal.toString();
    } else if (value instanceof Character character) {
      return value(character.toString());
    } else if (value instanceof Double || value instanceof Float) {
      // The decimal forms differ between JDKs.
      return Double.toHexString(((Number) value).doubleValue());
    } else if (value instanceof Type type) {
      return type.getClassName() + ".class";
    } else if (value instanceof String[] typeAndConstant) {
      return typeAndConstant[1];
    } else if (value instanceof List<?> elements) {
      return elements.stream().map(Declarations::value).collect(joining(", ", "{", "}"));
    } else if (value instanceof AnnotationNode annotation) {
      return annotation(annotation).collect(joining(" "));
    }
    return value.toString();
  }

  private static String words(String... words) {
    return Stream.of(words).filter(word -> !word.isEmpty()).collect(joining(" "));
  }
}
