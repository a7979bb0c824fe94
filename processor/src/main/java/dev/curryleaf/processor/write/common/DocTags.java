package dev.curryleaf.processor.write.common;

import com.palantir.javapoet.CodeBlock;
import dev.curryleaf.processor.model.type.Method;
import dev.curryleaf.processor.model.type.Signature;
import dev.curryleaf.processor.model.type.Type;
import dev.curryleaf.processor.model.type.TypeParameter;
import java.util.List;

/**
 * Writes the block tags of a member that is generated from a method, in the words of that method's
 * own tags. Where those are silent, so is this, unless doclint would miss the tag.
 */
public final class DocTags {
  private static final int WRAP_AFTER = 65;
  private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

  private final Method method;
  private final boolean exposed;
  private final CodeBlock.Builder tags = CodeBlock.builder();

  /** Takes whether the member can be seen outside its package, and so needs every tag. */
  public DocTags(Method method, boolean exposed) {
    this.method = method;
    this.exposed = exposed;
  }

  /** The user's words, escaped so that they stay text, and wrapped. */
  public static String text(String words) {
    StringBuilder text = new StringBuilder();
    int column = 0;
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      boolean wraps = c == ' ' && column > WRAP_AFTER;
      column = wraps ? 0 : column + 1;
      text.append(wraps ? "\n" : "<>&@*{}\\".indexOf(c) >= 0 ? "&#" + (int) c + ";" : c);
    }
    return text.toString();
  }

  /** Adds the tags of type variables. */
  public DocTags typeParameters(List<TypeParameter> variables) {
    for (TypeParameter variable : variables) {
      String declarer = variable.ofClass() ? method.owner().name().simpleName() : method.name();
      add(
          CodeBlock.of("@param <$L>", variable.name()),
          method.documentation().typeParameters().getOrDefault(variable.name(), ""),
          "a type argument of " + code(declarer));
    }
    return this;
  }

  /** Adds the tags of the operands at these positions, under the names in the signature. */
  public DocTags operands(Signature signature, List<Integer> positions) {
    for (int position : positions) {
      int index = method.hasReceiver() ? position - 1 : position;
      add(
          CodeBlock.of("@param $L", signature.operands().get(position).name()),
          index < 0 ? "" : method.documentation().parameter(index),
          role(index));
    }
    return this;
  }

  /** Adds a tag that the member has whatever the original says. */
  public DocTags own(String format, Object... arguments) {
    tags.add(format + "\n", arguments);
    return this;
  }

  /** Adds the tag of a result that is the original's. */
  public DocTags result() {
    return add(
        CodeBlock.of("@return"),
        method.documentation().result(),
        "what " + code(method.name()) + " returns");
  }

  /** Adds the tags of exceptions. */
  public DocTags thrown(List<Type> types) {
    for (Type type : types) {
      String name = type instanceof Type.Declared declared
          ? declared.name().simpleName()
          : ((Type.Variable) type).name();
      add(
          CodeBlock.of("@throws $T", TypeNames.of(type).withoutAnnotations()),
          method.documentation().thrown().getOrDefault(name, ""),
          "if " + code(method.name()) + " throws it");
    }
    return this;
  }

  /** The tags, after a blank line if there are any. */
  public CodeBlock build() {
    return tags.isEmpty() ? tags.build() : CodeBlock.of("\n$L", tags.build());
  }

  private DocTags add(CodeBlock tag, String original, String fallback) {
    if (!original.isEmpty() || exposed) {
      tags.add("$L $L\n", tag, original.isEmpty() ? fallback : text(original));
    }
    return this;
  }

  /** Forms reorder operands, so where one goes in the original is worth knowing. */
  private String role(int parameter) {
    String name = code(method.name());
    if (parameter < 0) {
      return method.kind() == Method.Kind.INSTANCE
          ? "the object to call " + name + " on"
          : "the enclosing instance";
    } else if (method.declaredParameters().size() == 1) {
      return "the argument of " + name;
    }
    return parameter < ORDINALS.size()
        ? "the " + ORDINALS.get(parameter) + " argument of " + name
        : "argument " + (parameter + 1) + " of " + name;
  }

  /** Uses HTML, since Error Prone takes a name in an inline code tag for a misspelt parameter. */
  private static String code(String name) {
    return "<code>" + name + "</code>";
  }
}
