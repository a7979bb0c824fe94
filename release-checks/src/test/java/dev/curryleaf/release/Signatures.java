package dev.curryleaf.release;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.TraceSignatureVisitor;

/** Takes a generic signature apart. ASM spells each type in it. */
final class Signatures extends SignatureVisitor {
  private final Map<String, List<TraceSignatureVisitor>> bounds = new LinkedHashMap<>();
  private final List<TraceSignatureVisitor> types = new ArrayList<>();
  private final List<TraceSignatureVisitor> result = new ArrayList<>();
  private final List<TraceSignatureVisitor> thrown = new ArrayList<>();
  private List<TraceSignatureVisitor> currentBounds = new ArrayList<>();

  private Signatures() {
    super(Opcodes.ASM9);
  }

  static Signatures of(ClassNode type) {
    return read(Objects.requireNonNullElse(
        type.signature,
        ClassFiles.supertypeNames(type).map(name -> "L" + name + ";").collect(joining())));
  }

  static Signatures of(MethodNode method) {
    String signature = Objects.requireNonNullElse(method.signature, method.desc);
    // A signature names the exceptions only if one of them is a type variable.
    return read(
        signature.contains("^")
            ? signature
            : method.exceptions.stream()
                .map(name -> "^L" + name + ";")
                .collect(joining("", signature, "")));
  }

  static String typeOf(FieldNode field) {
    return read("()" + Objects.requireNonNullElse(field.signature, field.desc)).result();
  }

  private static Signatures read(String signature) {
    Signatures parts = new Signatures();
    new SignatureReader(signature).accept(parts);
    return parts;
  }

  /** Such as {@code <K, V extends Number>}, or empty. */
  String typeParameters() {
    Stream<String> parameters = bounds.entrySet().stream().map(parameter -> {
      String bound = String.join(" & ", spell(parameter.getValue()));
      return parameter.getKey() + (bound.equals("java.lang.Object") ? "" : " extends " + bound);
    });
    return bounds.isEmpty() ? "" : parameters.collect(joining(", ", "<", ">"));
  }

  /** A class's supertypes, or a method's parameter types. */
  List<String> types() {
    return spell(types);
  }

  String result() {
    return spell(result).get(0);
  }

  List<String> thrown() {
    return spell(thrown).stream().sorted().toList();
  }

  @Override
  public void visitFormalTypeParameter(String name) {
    currentBounds = new ArrayList<>();
    bounds.put(name, currentBounds);
  }

  @Override
  public SignatureVisitor visitClassBound() {
    return next(currentBounds);
  }

  @Override
  public SignatureVisitor visitInterfaceBound() {
    return next(currentBounds);
  }

  @Override
  public SignatureVisitor visitSuperclass() {
    return next(types);
  }

  @Override
  public SignatureVisitor visitInterface() {
    return next(types);
  }

  @Override
  public SignatureVisitor visitParameterType() {
    return next(types);
  }

  @Override
  public SignatureVisitor visitReturnType() {
    return next(result);
  }

  @Override
  public SignatureVisitor visitExceptionType() {
    return next(thrown);
  }

  /** ASM leaves out Object unless it is a parameter's type, so each type is read as one. */
  private static SignatureVisitor next(List<TraceSignatureVisitor> parts) {
    TraceSignatureVisitor part = new TraceSignatureVisitor(0);
    parts.add(part);
    return part.visitParameterType();
  }

  private static List<String> spell(List<TraceSignatureVisitor> parts) {
    return parts.stream()
        .map(part -> part.getDeclaration().substring("(".length()))
        .toList();
  }
}
