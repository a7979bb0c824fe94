package dev.curryleaf.processor.write.memo;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Type;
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

/**
 * Writes the fields that hold an instance's caches and results, and a nested class of constants
 * that change them atomically. Constants of the class itself would still be null while its
 * superclass's static initializer runs, which may already use an instance.
 */
final class FieldsWriter {
  private final ClassName owner;
  private final ClassName nested;
  private final Host host;
  private final Set<String> memberNames;
  private final Set<String> constantNames = new HashSet<>();
  private final List<FieldSpec> fields = new ArrayList<>();
  private final List<FieldSpec> constants = new ArrayList<>();
  private final CodeBlock.Builder assignments = CodeBlock.builder();

  /** Takes the names that members of the class have already, and adds those that it gives. */
  FieldsWriter(ClassName owner, Host host, Scope scope, Set<String> memberNames) {
    this.owner = owner;
    this.nested = owner.nestedClass(scope.claimNestedClass("MemoFields"));
    this.host = host;
    this.memberNames = memberNames;
  }

  // private transient volatile MemoCache rateMemo;
  InstanceFields.OfCache declareCache(CachedMethod cached, String name) {
    CodeBlock handle = declare(Support.CACHE, name, Modifier.VOLATILE);
    return new InstanceFields.OfCache(constant(Support.VAR_HANDLE, cached, handle));
  }

  // private transient volatile Object sizeState, sizeClaim;
  // private transient int sizeValue;
  InstanceFields.OfResult declareResult(CachedMethod cached) {
    String name = cached.method().name();
    String state = Names.claim(name + "State", memberNames);
    String claim = Names.claim(name + "Claim", memberNames);
    String value = Names.claim(name + "Value", memberNames);
    // A reference is held as an Object, which needs no generics and no access.
    TypeName held = cached.method().signature().result() instanceof Type.Primitive primitive
        ? TypeNames.of(primitive).withoutAnnotations()
        : ClassName.OBJECT;
    List<CodeBlock> arguments = List.of(
        SpecWriter.write(cached, host, new Lints(host)),
        declare(ClassName.OBJECT, state, Modifier.VOLATILE),
        declare(ClassName.OBJECT, claim, Modifier.VOLATILE),
        declare(held, value));
    CodeBlock property = CodeBlock.of("$T.of($Z$L)", Support.LAZY_PROPERTY, Calls.join(arguments));
    return new InstanceFields.OfResult(
        constant(Support.LAZY_PROPERTY, cached, property), state, claim, value);
  }

  void addTo(TypeSpec.Builder type) {
    CodeBlock initializer = CodeBlock.builder()
        .beginControlFlow("try")
        .addStatement("var lookup = $T.lookup()", Support.METHOD_HANDLES)
        .add(assignments.build())
        .nextControlFlow("catch ($T e)", Support.LOOK_UP_FAILURE)
        .addStatement("throw new $T(e)", Support.INITIALIZER_ERROR)
        .endControlFlow()
        .build();
    type.addFields(fields)
        .addStaticBlock(
            CodeBlock.builder().addStatement("$T.initialize()", nested).build())
        .addType(TypeSpec.classBuilder(nested)
            .addJavadoc("Changes the fields of an instance without a lock.\n")
            .addAnnotation(Declarations.GENERATED)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addFields(constants)
            .addStaticBlock(initializer)
            .addMethod(MethodSpec.methodBuilder("initialize")
                .addJavadoc("Is called early, as a cached call may have no stack left for that.\n")
                .addModifiers(Modifier.STATIC)
                .build())
            .build());
  }

  /** Adds a field, and returns the code that finds its {@code VarHandle}. */
  private CodeBlock declare(TypeName type, String name, Modifier... more) {
    // An initializer would run after the superclass's constructor, which may use the cache.
    fields.add(FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.TRANSIENT)
        .addModifiers(more)
        .addAnnotations(
            new Lints(host).add("NullAway.Init", !type.isPrimitive()).annotations())
        .build());
    return CodeBlock.of("lookup.findVarHandle($T.class, $S, $T.class)", owner, name, type);
  }

  private CodeBlock constant(ClassName type, CachedMethod cached, CodeBlock value) {
    String name = Names.claim(Names.constant(cached.method().name()) + "_MEMO", constantNames);
    constants.add(FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL).build());
    assignments.addStatement("$L = $L", name, value);
    return CodeBlock.of("$T.$L", nested, name);
  }
}
