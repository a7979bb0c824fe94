package dev.curryleaf.processor.compiler.classfile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.AnnotationValueVisitor;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;

/** Turns the annotations of one class file into mirrors like the compiler's own. */
final class AnnotationRestorer {
  private record Mirror(DeclaredType type, Map<ExecutableElement, AnnotationValue> values)
      implements AnnotationMirror {
    @Override
    public DeclaredType getAnnotationType() {
      return type;
    }

    @Override
    public Map<ExecutableElement, AnnotationValue> getElementValues() {
      return values;
    }
  }

  private record Value(Object value) implements AnnotationValue {
    @Override
    public Object getValue() {
      return value;
    }

    @Override
    public <R, P> R accept(AnnotationValueVisitor<R, P> visitor, P parameter) {
      return visitor.visitUnknown(this, parameter);
    }
  }

  private record MemberClass(String outer, String simpleName) {}

  private final Function<String, Optional<TypeElement>> findClass;
  private final Types types;
  private final Map<String, MemberClass> memberClasses = new HashMap<>();

  AnnotationRestorer(Function<String, Optional<TypeElement>> findClass, Types types) {
    this.findClass = findClass;
    this.types = types;
  }

  /** Learns that a {@code $} in this internal name stands for a dot. */
  void addMemberClass(String internalName, String outer, String simpleName) {
    memberClasses.put(internalName, new MemberClass(outer, simpleName));
  }

  /** The mirror, unless a class, attribute or constant that it names is no longer there. */
  Optional<AnnotationMirror> restore(AnnotationNode annotation) {
    try {
      return Optional.of(mirror(annotation));
    } catch (NoSuchElementException gone) {
      return Optional.empty();
    }
  }

  private AnnotationMirror mirror(AnnotationNode annotation) {
    TypeElement type = classOf(Type.getType(annotation.desc));
    List<Object> namesAndValues = Objects.requireNonNullElse(annotation.values, List.of());
    Map<ExecutableElement, AnnotationValue> values = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.size(); i += 2) {
      values.put(
          named(
              ElementFilter.methodsIn(type.getEnclosedElements()), (String) namesAndValues.get(i)),
          new Value(value(namesAndValues.get(i + 1))));
    }
    return new Mirror(types.getDeclaredType(type), values);
  }

  private Object value(Object stored) {
    if (stored instanceof List<?> array) {
      return array.stream().map(each -> new Value(value(each))).toList();
    } else if (stored instanceof AnnotationNode nested) {
      return mirror(nested);
    } else if (stored instanceof String[] enumAndConstant) {
      TypeElement type = classOf(Type.getType(enumAndConstant[0]));
      return named(ElementFilter.fieldsIn(type.getEnclosedElements()), enumAndConstant[1]);
    }
    return stored instanceof Type literal ? typeOf(literal) : stored;
  }

  private TypeMirror typeOf(Type type) {
    return switch (type.getSort()) {
      case Type.OBJECT -> types.getDeclaredType(classOf(type));
      case Type.ARRAY ->
        types.getArrayType(typeOf(Type.getType(type.getDescriptor().substring(1))));
      case Type.VOID -> types.getNoType(TypeKind.VOID);
      default ->
        types.getPrimitiveType(TypeKind.valueOf(type.getClassName().toUpperCase(Locale.ROOT)));
    };
  }

  private TypeElement classOf(Type type) {
    return findClass.apply(canonicalName(type.getInternalName())).orElseThrow();
  }

  private String canonicalName(String internalName) {
    MemberClass member = memberClasses.get(internalName);
    return member == null
        ? internalName.replace('/', '.')
        : canonicalName(member.outer) + "." + member.simpleName;
  }

  private static <E extends Element> E named(List<E> members, String name) {
    return members.stream()
        .filter(member -> member.getSimpleName().contentEquals(name))
        .findFirst()
        .orElseThrow();
  }
}
