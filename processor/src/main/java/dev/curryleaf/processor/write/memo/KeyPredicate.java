package dev.curryleaf.processor.write.memo;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.model.type.Operand;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import dev.curryleaf.processor.write.common.Calls;
import dev.curryleaf.processor.write.common.Declarations;
import dev.curryleaf.processor.write.common.DocTags;
import dev.curryleaf.processor.write.common.Lints;
import dev.curryleaf.processor.write.common.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/**
 * Writes one overload's {@code invalidateIf}. For a key of one argument it takes one of the JDK's
 * predicates. Otherwise it takes an interface of its own, whose primitives are not boxed, so that
 * {@code (a, b) -> a == b} means what it says.
 */
final class KeyPredicate {
  /** The name becomes part of a file's. */
  private static final int LONGEST_NAME = 60;

  private static final Map<TypeKind, ClassName> OF_PRIMITIVE = Map.of(
      TypeKind.INT, Support.INT_PREDICATE,
      TypeKind.LONG, Support.LONG_PREDICATE,
      TypeKind.DOUBLE, Support.DOUBLE_PREDICATE);

  private final Handle handle;
  private final Cache cache;
  private final Signature signature;
  private final List<Operand> keys;
  private final boolean exposed;

  KeyPredicate(Handle handle, Cache cache) {
    this.handle = handle;
    this.cache = cache;
    this.signature = cache.signature(handle.scope());
    this.keys = cache.cached().keysIn(signature).stream()
        .map(key -> key.typed(widen(key.type())))
        .toList();
    this.exposed = handle.accessOf(cache).isPresent();
  }

  /** The simple names that its parameter's type would like to have. */
  Stream<String> possibleNames() {
    return Stream.concat(jdkType().stream().map(ClassName::simpleName), Stream.of(nameOfKeyTypes()))
        .distinct();
  }

  // public void invalidateIf(PriceStringIntPredicate keys) {
  //   cache.invalidateIf((PriceEntry entry) -> keys.test(entry.shop, entry.item));
  // }
  // public interface PriceStringIntPredicate { boolean test(String shop, int item); }
  void addTo(TypeSpec.Builder type, String reference, Predicate<String> isContested) {
    Optional<ClassName> jdkType = jdkType().filter(name -> !isContested.test(name.simpleName()));
    TypeName parameter;
    if (jdkType.isPresent()) {
      parameter = applied(jdkType.get());
    } else {
      ClassName own = handle.name().nestedClass(ownName(isContested));
      parameter = TypeNames.applied(own, variables());
      type.addType(declaration(own));
    }
    Lints lints = jdkType.isPresent() ? lints() : new Lints(handle.host());
    lints.add("overloads", handle.caches().size() > 1);
    DocTags tags = new DocTags(cache.method(), exposed).own("@param keys picks the keys to forget");
    if (!cache.cached().settings().keepsResultsItself()) {
      tags.own("@throws $T always, as a store's keys cannot be listed", Support.UNSUPPORTED);
    }
    type.addMethod(MethodSpec.methodBuilder("invalidateIf")
        .addJavadoc(
            "Forgets the results of {@code $L} whose keys pass a test.\n",
            cache.method().brief())
        .addJavadoc(tags.build())
        .addModifiers(exposed ? List.of(Modifier.PUBLIC) : List.of())
        .addParameter(parameter, "keys")
        .addStatement(
            "$L.invalidateIf(($T entry) ->$Wkeys.test($L))",
            reference,
            cache.entry(),
            fields(lints))
        .addAnnotations(Declarations.marking(cache.method(), handle.host()))
        .addAnnotations(lints.annotations())
        .build());
  }

  /** The predicate is given copies, so that it cannot change a key that is in the table. */
  private CodeBlock fields(Lints lints) {
    List<String> names = EntryWriter.fieldNames(keys);
    List<Operand> declared = cache.cached().keysIn(signature);
    List<CodeBlock> fields = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Type type = keys.get(i).type();
      CodeBlock field = CodeBlock.of("entry.$L", names.get(i));
      if (Copies.mayBeNeededFor(signature.erasure(type))) {
        field = Copies.of(field);
      } else {
        // The field of a variable is nullable, whatever its bound says.
        lints.add(
            "NullAway",
            declared.get(i).type() instanceof Type.Variable && handle.host().nullMarked());
      }
      boolean typed = type instanceof Type.Primitive || declared.get(i).type().is(String.class);
      fields.add(typed ? field : Copies.cast(field, type, lints.castsTo(type)));
    }
    return Calls.join(fields);
  }

  private TypeSpec declaration(ClassName name) {
    return TypeSpec.interfaceBuilder(name)
        .addJavadoc("A test of a key of {@code $L}.\n", cache.method().brief())
        .addJavadoc(
            new DocTags(cache.method(), exposed).typeParameters(variables()).build())
        .addAnnotation(FunctionalInterface.class)
        .addAnnotation(Declarations.GENERATED)
        .addAnnotations(Declarations.marking(cache.method(), handle.host()))
        .addAnnotations(lints()
            .writes(variables().stream().flatMap(variable -> variable.bounds().stream()))
            .repeats(cache.method())
            .annotations())
        .addModifiers(exposed ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0])
        .addTypeVariables(TypeNames.declarations(variables()))
        .addMethod(MethodSpec.methodBuilder("test")
            .addJavadoc("Tests a key.\n")
            .addJavadoc(new DocTags(cache.method(), exposed)
                .operands(signature, cache.cached().keys())
                .own("@return whether to forget its result")
                .build())
            .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
            .returns(boolean.class)
            .addParameters(keys.stream().map(TypeNames::parameter).toList())
            .build())
        .build();
  }

  private Lints lints() {
    return new Lints(handle.host()).writes(keys.stream().map(Operand::type));
  }

  private List<TypeParameter> variables() {
    return signature.variablesNeededBy(keys.stream().map(Operand::type));
  }

  /** A type argument cannot carry the annotations of a declaration, such as some nullable ones. */
  private Optional<ClassName> jdkType() {
    if (keys.size() > 1 || !keys.get(0).annotations().isEmpty()) {
      return Optional.empty();
    }
    return keys.get(0).type() instanceof Type.Primitive primitive
        ? Optional.ofNullable(OF_PRIMITIVE.get(primitive.kind()))
        : Optional.of(Support.PREDICATE);
  }

  private TypeName applied(ClassName jdkType) {
    Type key = keys.get(0).type();
    if (key instanceof Type.Primitive) {
      return jdkType;
    }
    Type argument = key.is(Object.class) ? key : new Type.Wildcard(key, true, List.of());
    return TypeNames.parameterized(jdkType, List.of(TypeNames.of(argument)));
  }

  private String ownName(Predicate<String> isContested) {
    String name = nameOfKeyTypes();
    return name.length() <= LONGEST_NAME
            && !isContested.test(name)
            && handle.scope().mayHide(name)
        ? name
        : "KeyPredicate"
            + Integer.toUnsignedString(
                Objects.hash(handle.methodName(), cache.cached().keyTypes()));
  }

  /** {@code PriceStringIntPredicate}, which stays the same if the method gains an overload. */
  private String nameOfKeyTypes() {
    return Names.ascii(keys.stream()
        .map(key -> signature.erasure(key.type()).spell(ClassName::simpleName))
        .map(name -> Names.capitalize(name).replace("[]", "Array"))
        .collect(joining("", Names.capitalize(handle.methodName()), "Predicate")));
  }

  /** One cache has keys from calls with any type arguments, but for those of its own instance. */
  private Type widen(Type type) {
    if (type.variables().allMatch(this::isOfInstance)) {
      return type;
    } else if (type instanceof Type.Variable variable) {
      return widen(signature.declarationOf(variable).bounds().get(0)).annotated(type.annotations());
    } else if (type instanceof Type.Array array) {
      return new Type.Array(widen(array.component()), type.annotations());
    }
    return ((Type.Declared) type)
        .mapArguments(argument -> argument.variables().allMatch(this::isOfInstance)
            ? argument
            : new Type.Wildcard(null, false, List.of()));
  }

  private boolean isOfInstance(String variable) {
    return cache.perInstance()
        && signature.declarationOf(Type.Variable.named(variable)).ofClass();
  }
}
