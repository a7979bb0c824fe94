package dev.curryleaf.processor.write.memo;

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
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.write.common.Annotations;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.Scope;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Writes the class of a cache's entries: a field for each key argument, so a hit boxes nothing. */
final class EntryWriter {
  /** What the class inherits or declares besides, and the variables of its methods. */
  private static final Set<String> NOT_FOR_FIELDS =
      Set.of("cache", "hash", "hit", "outcome", Cache.VALUE);

  private final Cache cache;
  private final Host host;
  private final Signature signature;
  private final List<Operand> keys;
  private final List<ParameterSpec> fields = new ArrayList<>();
  private final CodeBlock key;

  EntryWriter(Cache cache, Host host, Scope scope) {
    this.cache = cache;
    this.host = host;
    this.signature = cache.signature(scope);
    this.keys = cache.cached().keysIn(signature);
    List<String> names = fieldNames(keys);
    for (int i = 0; i < keys.size(); i++) {
      fields.add(field(keys.get(i), names.get(i)));
    }
    this.key = Calls.join(names.stream().map(name -> CodeBlock.of("$L", name)).toList());
  }

  /** The entry's fields for a key, in order. */
  static List<String> fieldNames(List<Operand> keys) {
    Set<String> taken = new HashSet<>(NOT_FOR_FIELDS);
    return keys.stream().map(key -> Names.claim(key.name(), taken)).toList();
  }

  // private static final class FibEntry extends MemoEntry {
  //   final int n;
  //   long value;
  //   FibEntry(int n); static FibEntry find(int hash, int n); matches(int n)
  //   static int hash(int n); arguments(); with(value); box(); unbox(boxed)
  // }
  TypeSpec write() {
    Lints lints = new Lints(host);
    TypeSpec.Builder type = TypeSpec.classBuilder(cache.entry())
        .addJavadoc("A key of {@code $L} and its result.\n", cache.method().brief())
        .addAnnotation(Declarations.GENERATED)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(superclass());
    for (ParameterSpec field : fields) {
      type.addField(FieldSpec.builder(field.type(), field.name(), Modifier.FINAL)
          .addAnnotations(field.annotations())
          .build());
    }
    if (cache.cached().settings().keepsResultsItself()) {
      addLookUp(type);
    } else {
      type.addMethod(constructor(false));
      addResultType(type, lints);
    }
    if (!fields.isEmpty()) {
      type.addMethod(hash());
    }
    type.addMethod(overriding("arguments")
        .returns(Object[].class)
        .addStatement("return new $T[] {$L}", Object.class, key)
        .build());
    if (signature.result() instanceof Type.Primitive result) {
      addPrimitiveResult(type, result);
    }
    return type.addAnnotations(lints.annotations()).build();
  }

  private ClassName superclass() {
    CacheSettings settings = cache.cached().settings();
    if (settings.refresh().isPresent()) {
      return Support.REFRESHING_ENTRY;
    } else if (settings.expires()) {
      return Support.EXPIRING_ENTRY;
    }
    return settings.maxSize().isPresent() ? Support.BOUNDED_ENTRY : Support.ENTRY;
  }

  /** Anything but a primitive or a string is an Object, which needs no generics and no access. */
  private ParameterSpec field(Operand operand, String name) {
    Type type = operand.type();
    if (type instanceof Type.Primitive) {
      return ParameterSpec.builder(TypeNames.of(signature.erasure(type)), name).build();
    }
    Type plain = type.is(String.class) ? signature.erasure(type) : Type.Declared.OBJECT;
    TypeName held = TypeNames.of(plain.annotated(Annotations.nullable(type.annotations())));
    boolean mayBeNull =
        type instanceof Type.Variable && host.nullMarked() && host.jspecifyPresent();
    if (mayBeNull && !held.isAnnotated()) {
      held = held.annotated(Annotations.NULLABLE_TYPE);
    }
    return ParameterSpec.builder(held, name)
        .addAnnotations(Annotations.of(Annotations.nullable(operand.annotations())))
        .build();
  }

  private void addLookUp(TypeSpec.Builder type) {
    if (fields.isEmpty()) {
      type.addMethod(constructor(false)).addMethod(find());
      return;
    }
    type.addMethod(MethodSpec.constructorBuilder()
            .addParameters(fields)
            .addStatement("this(hash($L),$W$L)", key, key)
            .build())
        .addMethod(constructor(true))
        .addMethod(find())
        .addMethod(matches());
  }

  private MethodSpec constructor(boolean takesHash) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    if (takesHash) {
      constructor.addParameter(int.class, "hash").addStatement("super(hash)");
    } else if (fields.isEmpty()) {
      constructor.addStatement("super(0)");
    } else {
      constructor.addStatement("super(hash($L))", key);
    }
    for (int i = 0; i < fields.size(); i++) {
      String name = fields.get(i).name();
      boolean copied = Copies.mayBeNeededFor(signature.erasure(keys.get(i).type()));
      constructor.addStatement("this.$L = $L", name, copied ? Copies.of(name) : name);
    }
    return constructor.addParameters(fields).build();
  }

  // if (CACHE.peek(hash) instanceof FibEntry hit && hit.matches(n) && CACHE.isHit(hit)) return hit;
  // the same with CACHE.find(hash).narrow(n)
  // return null;
  private MethodSpec find() {
    boolean marked = host.nullMarked() && host.jspecifyPresent();
    MethodSpec.Builder method = MethodSpec.methodBuilder("find")
        .addJavadoc("The entry that holds the key's result, or null on a miss.\n")
        .addAnnotations(new Lints(host).add("NullAway", !marked).annotations())
        .addModifiers(Modifier.STATIC)
        .returns(marked ? cache.entry().annotated(Annotations.NULLABLE_TYPE) : cache.entry());
    String holder = cache.perInstance() ? "cache" : cache.holder();
    if (cache.perInstance()) {
      method.addParameter(Support.CACHE, holder);
    }
    if (fields.isEmpty()) {
      method.addCode(returnIfHit(holder, CodeBlock.of("find()")));
    } else {
      CodeBlock.Builder find = CodeBlock.builder().add("find(hash)");
      fields.forEach(field -> find.add("$Z.narrow($N)", field));
      method
          .addParameter(int.class, "hash")
          .addComment("Most keys are in the first slot tried, which takes no loop.")
          .addCode(returnIfHit(holder, CodeBlock.of("peek(hash)")))
          .addComment("The rest were displaced, or share their hash with other keys.")
          .addCode(returnIfHit(holder, find.build()));
    }
    if (!cache.method().hasReceiver()) {
      method.addStatement("$L.initializeHost()", holder);
    }
    return method.addParameters(fields).addStatement("return null").build();
  }

  private CodeBlock returnIfHit(String holder, CodeBlock search) {
    String isHit = cache.cached().settings().stats() ? "isCountedHit" : "isHit";
    return CodeBlock.builder()
        .add("if ($>$>$L.$L$Winstanceof $T hit", holder, search, cache.entry())
        .add(fields.isEmpty() ? CodeBlock.of("") : CodeBlock.of("\n&& hit.matches($L)", key))
        .add(fields.isEmpty() ? "$W" : "\n")
        .add("&& $L.$L(hit)) {\n$<", holder, isHit)
        .addStatement("return hit")
        .endControlFlow()
        .build();
  }

  private MethodSpec hash() {
    MethodSpec.Builder method = MethodSpec.methodBuilder("hash")
        .addModifiers(Modifier.STATIC)
        .returns(int.class)
        .addParameters(fields);
    CodeBlock hash = CodeBlock.of("$T.hash($N)", Support.KEYS, fields.get(0));
    for (int i = 1; i < fields.size(); i++) {
      method.addStatement(i == 1 ? "int hash = $L" : "hash = $L", hash);
      hash =
          CodeBlock.of("$T.combine(hash, $T.hash($N))", Support.KEYS, Support.KEYS, fields.get(i));
    }
    return method.addStatement("return $L", hash).build();
  }

  private MethodSpec matches() {
    List<CodeBlock> comparisons = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      String name = fields.get(i).name();
      comparisons.add(sameKey(keys.get(i).type(), name, "this." + name));
    }
    return MethodSpec.methodBuilder("matches")
        .returns(boolean.class)
        .addParameters(fields)
        .addStatement("return $L", CodeBlock.join(comparisons, "$W&& "))
        .build();
  }

  /** Compares an argument of the given type with an entry's field. */
  static CodeBlock sameKey(Type type, String argument, String field) {
    boolean exact =
        type instanceof Type.Primitive && !type.is(TypeKind.FLOAT) && !type.is(TypeKind.DOUBLE);
    return exact
        ? CodeBlock.of("$L == $L", argument, field)
        : CodeBlock.of("$T.same($L, $L)", Support.KEYS, argument, field);
  }

  private void addResultType(TypeSpec.Builder type, Lints lints) {
    Type stored = cache.method().signature().erasure(cache.cached().value());
    if (!stored.is(Object.class)) {
      stored.classes().forEach(named -> lints.uses(named.facts()));
      type.addMethod(overriding("resultType")
          .returns(ParameterizedTypeName.get(
              ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class)))
          .addStatement("return $T.class", TypeNames.of(stored))
          .build());
    }
  }

  private void addPrimitiveResult(TypeSpec.Builder type, Type.Primitive result) {
    TypeName value = TypeNames.of(result).withoutAnnotations();
    type.addField(value, Cache.VALUE)
        .addMethod(MethodSpec.methodBuilder("with")
            .returns(cache.entry())
            .addParameter(value, Cache.VALUE)
            .addStatement("this.$1L = $1L", Cache.VALUE)
            .addStatement("return this")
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
