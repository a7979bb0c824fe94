package dev.curryleaf.processor.write.memo;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.form.Overloads;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.MemoizedClass;
import dev.curryleaf.processor.model.memo.OverriddenMethod;
import dev.curryleaf.processor.model.memo.RepeatedAnnotations;
import dev.curryleaf.processor.model.type.Deprecation;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Host;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.write.common.Annotations;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.DocTags;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.Scope;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Writes {@code MemoizedFoo}: the caching subclass of a class, or the wrapper of an interface. */
public final class MemoizedClassWriter {
  private final MemoizedClass model;
  private final Host host;
  private final boolean wrapper;
  private final Scope scope;
  private final CacheWriter caches;
  private final Signature header;
  private final Map<String, Long> namesakes;

  private MemoizedClassWriter(MemoizedClass model) {
    this.model = model;
    this.host = model.host().suppressing(classLints(model).needed());
    this.wrapper = model.shape() == MemoizedClass.Shape.WRAPPER;
    List<ClassName> named =
        new ArrayList<>(List.of(model.name(), host.facts().name(), Support.OBJECTS));
    named.addAll(Declarations.CLASSES);
    named.addAll(CacheWriter.classesFor(model.cached()));
    named.addAll(model.classesInAnnotations());
    model.notAProperty().ifPresent(named::add);
    this.scope = new Scope(named, model.methods());
    scope.avoid(model.inheritedClasses());
    this.caches =
        new CacheWriter(model.name(), host, scope, model.cached(), model.inheritedNames());
    this.namesakes = model.methods().stream().collect(groupingBy(Method::name, counting()));
    this.header = scope.freeTypeVariables(model.header());
  }

  /** The class. */
  public static TypeSpec write(MemoizedClass model) {
    return new MemoizedClassWriter(model).write();
  }

  private TypeSpec write() {
    TypeSpec.Builder type = Declarations.topLevelClass(
            model.name(), host, javadoc(), classLints(model))
        .addTypeVariables(TypeNames.declarations(header.typeParameters()));
    if (Hierarchy.isA(model.self(), "java.io.Serializable")) {
      type.addField(FieldSpec.builder(
              long.class, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
          .addJavadoc("Caches are not serialized, so the form never changes.\n")
          .initializer("1")
          .build());
    }
    if (wrapper) {
      addWrapping(type);
    } else {
      // Not final, since containers proxy a bean by extending it.
      type.superclass(TypeNames.of(header.result()));
      model.constructors().forEach(constructor -> type.addMethod(constructor(constructor)));
    }
    if (model.shape() == MemoizedClass.Shape.ABSTRACT_SUBCLASS) {
      type.addModifiers(Modifier.ABSTRACT);
    }
    for (OverriddenMethod override : model.overrides()) {
      if (override.cache() != null) {
        type.addMethods(caching(override));
      } else {
        type.addMethod(
            override.invalidations().isEmpty() ? forwarding(override) : invalidating(override));
      }
    }
    if (wrapper) {
      addObjectMethods(type);
    }
    caches.addMembersTo(type, model.notAProperty());
    return type.build();
  }

  private static Lints classLints(MemoizedClass model) {
    Lints lints =
        new Lints(model.host()).writes(model.header().types()).declares(model.typeParameters());
    // javac reports an override through a raw supertype on the class, so it is suppressed there.
    lints.add("unchecked", model.methods().stream().anyMatch(m -> m.is(Method.Trait.UNCHECKED)));
    model.lints().forEach(lint -> lints.add(lint, true));
    return lints;
  }

  private CodeBlock javadoc() {
    return CodeBlock.builder()
        .add(
            wrapper
                ? "Caches the results of the {@code @Memoized} methods of another {@link $T}.\n"
                : "A {@link $T} that caches the results of its {@code @Memoized} methods.\n",
            host.facts().name())
        .add("Curryleaf generates it; to change it, edit that type.\n")
        .add(typeParameterTags().build())
        .build();
  }

  /**
   * The tags of the class's type variables. Their texts are read with each method, so any one will
   * do.
   */
  private DocTags typeParameterTags() {
    return new DocTags(model.methods().get(0), host.isPublic())
        .typeParameters(header.typeParameters());
  }

  // private final Foo delegate;
  // public static MemoizedFoo wrap(Foo delegate) { return new MemoizedFoo(requireNonNull(...)); }
  private void addWrapping(TypeSpec.Builder type) {
    TypeName self = TypeNames.of(header.result());
    TypeName wrapped = TypeNames.applied(model.name(), header.typeParameters());
    type.addModifiers(Modifier.FINAL)
        .addSuperinterface(self)
        .addField(self, "delegate", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(self, "delegate")
            .addStatement(
                "this.delegate = $T.requireNonNull(delegate, $S)", Support.OBJECTS, "delegate")
            .build())
        .addMethod(MethodSpec.methodBuilder("wrap")
            .addJavadoc("Puts caches in front of an instance.\n")
            .addJavadoc(typeParameterTags()
                .own("@param delegate computes the results; its calls to itself are not cached")
                .own("@return a wrapper with caches of its own")
                .build())
            .addModifiers(host.isPublic() ? List.of(Modifier.PUBLIC) : List.of())
            .addModifiers(Modifier.STATIC)
            .addTypeVariables(TypeNames.declarations(header.typeParameters()))
            .returns(wrapped)
            .addParameter(self, "delegate")
            .addStatement("return new $T(delegate)", wrapped)
            .build());
  }

  /** A wrapper prints as its delegate, and compares as it if the interface defines equality. */
  private void addObjectMethods(TypeSpec.Builder type) {
    Set<String> declared = model.methods().stream().map(Method::erasedKey).collect(toSet());
    Map<String, Class<?>> missing = new TreeMap<>(Map.of("toString", String.class));
    if (declared.contains("equals(java.lang.Object)")) {
      missing.put("hashCode", int.class);
    }
    missing.keySet().removeIf(name -> declared.contains(name + "()"));
    missing.forEach((name, result) -> type.addMethod(MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result)
        .addStatement("return delegate.$L()", name)
        .build()));
  }

  private MethodSpec constructor(MemoizedClass.Constructor constructor) {
    Method method = constructor.method();
    Signature signature = scope.freeTypeVariables(method.signature());
    List<CodeBlock> arguments = Calls.names(signature.operands());
    MethodSpec.Builder spec = MethodSpec.constructorBuilder()
        .addModifiers(method.access().stream().toList())
        .addJavadoc("Calls $L, and starts with empty caches.\n", Declarations.link(method))
        .addJavadoc(new DocTags(method, host.isPublic() && method.access().isPresent())
            .typeParameters(ownVariables(signature))
            .operands(signature, IntStream.range(0, method.arity()).boxed().toList())
            .thrown(signature.thrown())
            .build())
        .addStatement(
            "$L$Lsuper($L)",
            method.hasReceiver() ? signature.operands().get(0).name() + "." : "",
            Calls.witness(method, signature, parameter -> !parameter.ofClass()),
            Calls.join(arguments.subList(method.hasReceiver() ? 1 : 0, arguments.size())));
    return declare(spec, method, signature, constructor.annotations(), new Lints(host))
        .build();
  }

  private List<MethodSpec> caching(OverriddenMethod override) {
    Method method = override.method();
    Signature signature = caches.signatureOf(method);
    // A hit takes no lock; the monitor is taken before a miss claims its key.
    Lints lints = new Lints(host)
        .add("UnsynchronizedOverridesSynchronized", method.is(Method.Trait.SYNCHRONIZED));
    CodeBlock javadoc = CodeBlock.of(
        "{@inheritDoc}\n\n<p>Results are kept in {@link #$L()}.\n\n",
        CachedMethod.handleNameOf(method));
    CodeBlock body = caches.body(method, operands -> original(method, signature, operands), lints);
    MethodSpec.Builder spec = override(override, signature, javadoc, lints);
    LazyCall lazy = caches.lazyCall(method).orElse(null);
    if (lazy == null) {
      return List.of(spec.addCode(body).build());
    }
    CodeBlock original = original(method, signature, Calls.names(signature.operands()));
    MethodSpec.Builder fallback =
        declare(lazy.fallback(), method, signature, RepeatedAnnotations.NONE, new Lints(host));
    return List.of(
        spec.addCode(lazy.write(original)).build(),
        fallback
            .returns(TypeNames.of(signature.result()))
            .addAnnotations(Annotations.of(method.resultNullness()))
            .addCode(body)
            .build());
  }

  private MethodSpec invalidating(OverriddenMethod override) {
    Method method = override.method();
    Signature signature =
        scope.free(method.signature(), List.of(Support.KEYS, Support.INVALIDATIONS), Set.of());
    CodeBlock handles = override.invalidations().stream()
        .map(invalidation -> invalidation.target().handleName())
        .distinct()
        .map(handle -> CodeBlock.of("{@link #$L()}", handle))
        .collect(CodeBlock.joining(", "));
    CodeBlock javadoc =
        CodeBlock.of("{@inheritDoc}\n\n<p>Once it has succeeded, results go from $L.\n\n", handles);
    boolean rawFuture = CachedMethod.isWatchedFuture(signature.result())
        && ((Type.Declared) signature.result()).isRaw();
    CodeBlock call = original(method, signature, Calls.names(signature.operands()));
    return override(override, signature, javadoc, new Lints(host).add("unchecked", rawFuture))
        .addModifiers(
            method.is(Method.Trait.SYNCHRONIZED) ? List.of(Modifier.SYNCHRONIZED) : List.of())
        .addCode(caches.invalidatingBody(signature, override.invalidations(), call))
        .build();
  }

  private MethodSpec forwarding(OverriddenMethod override) {
    Method method = override.method();
    Signature signature = scope.freeTypeVariables(method.signature());
    boolean deprecated = method.deprecation() != Deprecation.NONE;
    CodeBlock call = original(method, signature, Calls.names(signature.operands()));
    if (method.erasedKey().equals("equals(java.lang.Object)")) {
      call = CodeBlock.of("$L == this || $L", signature.operands().get(1).name(), call);
    }
    return override(
            override,
            signature,
            CodeBlock.of(deprecated ? "{@inheritDoc}\n\n" : ""),
            new Lints(host))
        .addStatement(signature.result().is(TypeKind.VOID) ? "$L" : "return $L", call)
        .build();
  }

  private CodeBlock original(Method method, Signature signature, List<CodeBlock> arguments) {
    List<CodeBlock> operands = new ArrayList<>(arguments);
    boolean hidden =
        signature.operands().stream().anyMatch(operand -> operand.name().equals("delegate"));
    CodeBlock receiver = CodeBlock.of(wrapper ? (hidden ? "this.delegate" : "delegate") : "super");
    Type.Declared declaring = (Type.Declared) signature.operands().get(0).type();
    boolean cast = wrapper && !declaring.name().equals(host.facts().name());
    operands.set(0, cast ? CodeBlock.of("(($T) $L)", TypeNames.of(declaring), receiver) : receiver);
    return Calls.to(method, signature, operands);
  }

  private MethodSpec.Builder override(
      OverriddenMethod override, Signature signature, CodeBlock javadoc, Lints lints) {
    Method method = override.method();
    List<Operand> parameters = signature.operands().subList(1, method.arity());
    boolean overloaded = namesakes.getOrDefault(method.name(), 0L) > 1;
    lints.add(
        "overloads",
        overloaded
            && parameters.stream()
                .anyMatch(p -> Overloads.takesLambda(signature.erasure(p.type()))));
    MethodSpec.Builder spec = MethodSpec.methodBuilder(method.name())
        .addJavadoc(javadoc)
        .addAnnotation(Override.class)
        .addModifiers(method.access().stream().toList())
        .returns(TypeNames.of(signature.result()));
    return declare(spec, method, signature, override.annotations(), lints)
        .addAnnotations(Annotations.of(method.resultNullness()));
  }

  /** Gives a method or constructor all that it shares with its original. */
  private MethodSpec.Builder declare(
      MethodSpec.Builder spec,
      Method method,
      Signature signature,
      RepeatedAnnotations annotations,
      Lints lints) {
    List<Operand> operands = signature.operands();
    // An inner class's constructor takes its enclosing instance, which has no annotations.
    List<Operand> parameters =
        operands.subList(method.kind() == Method.Kind.INSTANCE ? 1 : 0, operands.size());
    int first = parameters.size() - annotations.onParameters().size();
    for (int i = 0; i < parameters.size(); i++) {
      spec.addParameter(TypeNames.parameter(parameters.get(i)).toBuilder()
          .addAnnotations(
              Annotations.of(i < first ? List.of() : annotations.onParameters().get(i - first)))
          .build());
    }
    annotations.classes().forEach(lints::uses);
    spec.addAnnotations(Annotations.of(annotations.onDeclaration()))
        .addTypeVariables(TypeNames.declarations(ownVariables(signature)))
        .addExceptions(signature.thrown().stream().map(TypeNames::of).toList());
    if (signature.varargs()) {
      Declarations.varargs(spec, method, lints);
    }
    Declarations.carryOver(
        spec,
        method,
        host,
        lints
            .writes(signature.with(ownVariables(signature), parameters).types())
            .calls(method));
    return spec;
  }

  private static List<TypeParameter> ownVariables(Signature signature) {
    return signature.typeParameters().stream()
        .filter(parameter -> !parameter.ofClass())
        .toList();
  }
}
