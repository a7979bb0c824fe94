package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.DocTags;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/** Writes a handle's class, and the method that returns it. */
final class HandleWriter {
  private final Handle handle;
  private final Cache first;
  private final List<TypeParameter> typeParameters;
  private final List<Modifier> access;

  HandleWriter(Handle handle) {
    this.handle = handle;
    this.first = handle.caches().get(0);
    this.typeParameters = handle.typeParameters();
    this.access = handle.access().stream().toList();
  }

  // public static FibCache fibCache() { return new FibCache(); }
  // public static final class FibCache extends MemoHandle { public void invalidate(int n) {...} }
  void addTo(TypeSpec.Builder owner, List<AnnotationSpec> onAccessor) {
    owner.addMethod(accessor().addAnnotations(onAccessor).build());
    TypeSpec.Builder type = declare(
            handle.name(),
            CodeBlock.of("A handle on the cache of {@code $L}.\n", handle.methodName()))
        .addModifiers(Modifier.FINAL)
        .superclass(handle
            .formerName()
            .map(former -> TypeNames.applied(former, typeParameters))
            .orElse(Support.HANDLE));
    addConstructor(type);
    for (int i = 0; i < handle.caches().size(); i++) {
      HandleOperations operations = new HandleOperations(handle, handle.caches().get(i), cache(i));
      if (handle.formerName().isEmpty()) {
        type.addMethod(operations.invalidate());
      }
      type.addMethod(operations.peek()).addMethod(operations.put());
    }
    addKeyPredicates(type);
    owner.addType(type.build());
    handle.formerName().ifPresent(former -> owner.addType(formerClass(former)));
  }

  /** Overloads of {@code invalidateIf} must differ in erasure, and their interfaces in name. */
  private void addKeyPredicates(TypeSpec.Builder type) {
    Map<Integer, KeyPredicate> predicates = new TreeMap<>();
    Map<String, Integer> claims = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < handle.caches().size(); i++) {
      if (!handle.caches().get(i).cached().keys().isEmpty()) {
        KeyPredicate predicate = new KeyPredicate(handle, handle.caches().get(i));
        predicates.put(i, predicate);
        predicate.possibleNames().forEach(name -> claims.merge(name, 1, Integer::sum));
      }
    }
    predicates.forEach((overload, predicate) ->
        predicate.addTo(type, cache(overload), name -> claims.getOrDefault(name, 0) > 1));
  }

  private MethodSpec.Builder accessor() {
    TypeName type = TypeNames.applied(handle.name(), typeParameters);
    return MethodSpec.methodBuilder(first.cached().handleName())
        .addJavadoc("The cache of {@code $L}.\n\n", handle.methodName())
        .addJavadoc("@return a handle to inspect, fill or clear it\n")
        .addModifiers(access)
        .addModifiers(first.perInstance() ? List.of() : List.of(Modifier.STATIC))
        .returns(type)
        .addStatement("return new $T($L)", type, first.perInstance() ? references() : "");
  }

  private TypeSpec.Builder declare(ClassName name, CodeBlock description) {
    return TypeSpec.classBuilder(name)
        .addJavadoc(description)
        .addJavadoc(new DocTags(first.method(), !access.isEmpty())
            .typeParameters(typeParameters)
            .build())
        .addAnnotation(Declarations.GENERATED)
        .addAnnotations(new Lints(handle.host())
            .declares(typeParameters)
            .writes(typeParameters.stream().flatMap(parameter -> parameter.bounds().stream()))
            .annotations())
        .addModifiers(access.toArray(Modifier[]::new))
        .addModifiers(Modifier.STATIC)
        .addTypeVariables(TypeNames.declarations(typeParameters));
  }

  private void addConstructor(TypeSpec.Builder type) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    if (!first.perInstance()) {
      type.addMethod(constructor.addStatement("super($L)", references()).build());
    } else if (!hasField()) {
      type.addMethod(takingCaches(constructor));
    } else {
      type.addField(Support.CACHE, "cache", Modifier.PRIVATE, Modifier.FINAL)
          .addMethod(constructor
              .addParameter(Support.CACHE, "cache")
              .addStatement("super(cache)")
              .addStatement("this.cache = cache")
              .build());
    }
  }

  /** A sole cache of an instance is held in a field; others go by their position. */
  private boolean hasField() {
    return handle.caches().size() == 1 && handle.formerName().isEmpty();
  }

  /** How the handle's methods name an overload's cache. A key may be called {@code cache} too. */
  private String cache(int overload) {
    if (!first.perInstance()) {
      return handle.caches().get(overload).holder();
    } else if (!hasField()) {
      return "cache(" + overload + ")";
    }
    boolean hidden = first.method().signature().operands().stream()
        .anyMatch(key -> key.name().equals("cache"));
    return hidden ? "this.cache" : "cache";
  }

  /** A superclass with all that the class had under that name, so that sources still compile. */
  private TypeSpec formerClass(ClassName former) {
    TypeSpec.Builder type = declare(
            former, CodeBlock.of("The name that {@link $T} had in Curryleaf 0.1.\n", handle.name()))
        .addModifiers(Modifier.ABSTRACT)
        .superclass(Support.HANDLE)
        .addMethod(takingCaches(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE)));
    for (int i = 0; i < handle.caches().size(); i++) {
      type.addMethod(
          new HandleOperations(handle, handle.caches().get(i), "cache(" + i + ")").invalidate());
    }
    return type.build();
  }

  private static MethodSpec takingCaches(MethodSpec.Builder constructor) {
    return constructor
        .addParameter(ArrayTypeName.of(Support.CACHE), "caches")
        .varargs()
        .addStatement("super(caches)")
        .build();
  }

  private CodeBlock references() {
    return Calls.join(handle.caches().stream().map(Cache::reference).toList());
  }
}
