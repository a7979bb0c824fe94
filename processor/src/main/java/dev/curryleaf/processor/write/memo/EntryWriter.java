package dev.curryleaf.processor.write.memo;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.curryleaf.processor.model.memo.CacheSettings;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.write.common.Annotations;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.Scope;
import dev.curryleaf.processor.write.common.TypeNames;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Writes the class of a cache's entries: a field for each key argument, so a hit boxes nothing. */
final class EntryWriter {
  private final Cache cache;
  private final Host host;
  private final Signature signature;
  private final List<Operand> keys;
  private final List<ParameterSpec> fields = new ArrayList<>();

  EntryWriter(Cache cache, Host host, Scope scope) {
    this.cache = cache;
    this.host = host;
    this.signature = cache.signature(scope);
    this.keys = cache.cached().keysIn(signature);
    List<String> names = cache.fieldNames(signature);
    for (int i = 0; i < keys.size(); i++) {
      fields.add(field(keys.get(i), names.get(i)));
    }
  }

  // private static final class FibEntry extends MemoEntry {
  //   final int n;
  //   long value;
  //   FibEntry(int hash, int n); static int hash(int n); matches(int n)
  //   arguments(); box(); unbox(boxed)
  // }
  TypeSpec write() {
    Lints lints = new Lints(host);
    TypeSpec.Builder type = TypeSpec.classBuilder(cache.entry())
        .addJavadoc("A key of {@code $L} and its result.\n", cache.method().brief())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(superclass())
        .addMethod(constructor());
    for (ParameterSpec field : fields) {
      type.addField(FieldSpec.builder(field.type(), field.name(), Modifier.FINAL)
          .addJavadoc("Part of the key.\n")
          .addAnnotations(field.annotations())
          .build());
    }
    if (!fields.isEmpty()) {
      type.addMethod(hash());
      if (cache.cached().settings().store() == null) {
        type.addMethod(matches());
      }
    }
    type.addMethod(overriding("arguments")
        .returns(Object[].class)
        .addStatement(
            "return new $T[] {$L}",
            Object.class,
            fields.stream().map(ParameterSpec::name).collect(joining(", ")))
        .build());
    if (signature.result() instanceof Type.Primitive result) {
      addPrimitiveResult(type, result);
    }
    Type stored = cache.method().signature().erasure(cache.cached().value());
    if (cache.cached().settings().store() != null && !stored.is(Object.class)) {
      stored.classes().forEach(named -> lints.uses(named.facts()));
      type.addMethod(overriding("resultType")
          .returns(ParameterizedTypeName.get(
              ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class)))
          .addStatement("return $T.class", TypeNames.of(stored))
          .build());
    }
    return type.addAnnotations(lints.annotations()).build();
  }

  private ClassName superclass() {
    CacheSettings settings = cache.cached().settings();
    if (settings.expires()) {
      return Support.EXPIRING_ENTRY;
    }
    return settings.maxSize().isPresent() ? Support.BOUNDED_ENTRY : Support.ENTRY;
  }

  /** Anything but a primitive or a string is an Object, which needs no generics and no access. */
  private ParameterSpec field(Operand key, String name) {
    Type type = key.type();
    if (type instanceof Type.Primitive) {
      return ParameterSpec.builder(TypeNames.of(signature.erasure(type)), name).build();
    }
    Type plain = type.is(String.class) ? signature.erasure(type) : Type.Declared.OBJECT;
    TypeName held = TypeNames.of(plain.annotated(Annotations.nullable(type.annotations())));
    boolean mayBeNull =
        type instanceof Type.Variable && host.nullMarked() && host.jspecifyPresent();
    if (mayBeNull && !held.isAnnotated()) {
      held =
          held.annotated(AnnotationSpec.builder(Annotations.JSPECIFY_NULLABLE).build());
    }
    return ParameterSpec.builder(held, name)
        .addAnnotations(Annotations.of(Annotations.nullable(key.annotations())))
        .build();
  }

  private MethodSpec constructor() {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addJavadoc("Holds a key.\n");
    if (fields.isEmpty()) {
      return constructor.addStatement("super(0)").build();
    }
    constructor
        .addJavadoc("\n@param hash the key's hash\n")
        .addParameter(int.class, "hash")
        .addStatement("super(hash)");
    addKeyParameters(constructor);
    for (int i = 0; i < fields.size(); i++) {
      String name = fields.get(i).name();
      if (canHoldArray(signature.erasure(keys.get(i).type()))) {
        constructor.addStatement("this.$L = $T.copy($L)", name, Support.KEYS, name);
      } else {
        constructor.addStatement("this.$L = $L", name, name);
      }
    }
    return constructor.build();
  }

  private static boolean canHoldArray(Type erased) {
    return erased instanceof Type.Array
        || Stream.of(Object.class, Serializable.class, Cloneable.class).anyMatch(erased::is);
  }

  private MethodSpec hash() {
    MethodSpec.Builder method = MethodSpec.methodBuilder("hash")
        .addJavadoc("Hashes a key.\n\n")
        .addModifiers(Modifier.STATIC)
        .returns(int.class);
    addKeyParameters(method);
    CodeBlock hash = CodeBlock.of("$T.hash($N)", Support.KEYS, fields.get(0));
    for (int i = 1; i < fields.size(); i++) {
      method.addStatement(i == 1 ? "int hash = $L" : "hash = $L", hash);
      hash =
          CodeBlock.of("$T.combine(hash, $T.hash($N))", Support.KEYS, Support.KEYS, fields.get(i));
    }
    return method
        .addJavadoc("@return its hash\n")
        .addStatement("return $L", hash)
        .build();
  }

  private MethodSpec matches() {
    MethodSpec.Builder method = MethodSpec.methodBuilder("matches")
        .addJavadoc("Compares a key.\n\n")
        .returns(boolean.class);
    addKeyParameters(method);
    List<CodeBlock> comparisons = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      Type type = keys.get(i).type();
      String name = fields.get(i).name();
      boolean exact =
          type instanceof Type.Primitive && !type.is(TypeKind.FLOAT) && !type.is(TypeKind.DOUBLE);
      comparisons.add(
          exact
              ? CodeBlock.of("$L == this.$L", name, name)
              : CodeBlock.of("$T.same($L, this.$L)", Support.KEYS, name, name));
    }
    return method
        .addJavadoc("@return whether it is this entry's\n")
        .addStatement("return $L", CodeBlock.join(comparisons, "$W&& "))
        .build();
  }

  private void addKeyParameters(MethodSpec.Builder method) {
    fields.forEach(
        field -> method.addParameter(field).addJavadoc("@param $N part of the key\n", field));
  }

  private static void addPrimitiveResult(TypeSpec.Builder type, Type.Primitive result) {
    type.addField(FieldSpec.builder(TypeNames.of(result).withoutAnnotations(), Cache.VALUE)
            .addJavadoc("The result.\n")
            .build())
        .addMethod(overriding("box")
            .returns(Object.class)
            .addStatement("return $L", Cache.VALUE)
            .build())
        .addMethod(overriding("unbox")
            .addParameter(Object.class, "boxed")
            .addStatement("$L = ($T) boxed", Cache.VALUE, result.box())
            .build());
  }

  private static MethodSpec.Builder overriding(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED);
  }
}
