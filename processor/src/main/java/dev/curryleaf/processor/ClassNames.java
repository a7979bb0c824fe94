package dev.curryleaf.processor;

import static java.util.stream.Collectors.groupingBy;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.compiler.Attributes;
import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Settles which generated classes may have their names, so that none replaces another class. */
final class ClassNames {
  private ClassNames() {}

  /** The outputs whose names are free; the others become findings. */
  static List<Output> available(List<Output> outputs, Compilation compilation, Findings findings) {
    List<Output> contenders =
        withoutRival(outputs, output -> existingRival(output, compilation), findings);
    Map<ClassName, List<Output>> byName = contenders.stream().collect(groupingBy(Output::name));
    return withoutRival(
        contenders,
        output -> rivalAmong(byName.getOrDefault(output.name(), List.of()), output, compilation)
            .or(() -> ownRival(output, compilation)),
        findings);
  }

  private static List<Output> withoutRival(
      List<Output> outputs, Function<Output, Optional<String>> rivalOf, Findings findings) {
    List<Output> kept = new ArrayList<>();
    for (Output output : outputs) {
      rivalOf
          .apply(output)
          .ifPresentOrElse(
              rival -> findings.add(
                  Problem.NAME_TAKEN,
                  output.origin(),
                  output.name().canonicalName(),
                  rival,
                  output.generator().howToRename()),
              () -> kept.add(output));
    }
    return kept;
  }

  /** The origin's own caching class, if {@code @Companion} asks for its name. */
  private static Optional<String> ownRival(Output output, Compilation compilation) {
    Viewpoint origin = new Viewpoint(compilation, output.origin());
    return output.generator() == Generator.COMPANION
            && gives(Generator.MEMOIZED_CLASS, origin, output.name())
        ? Optional.of(generatedFor(originOf(output)))
        : Optional.empty();
  }

  /**
   * Another output of this round that wants the name. In an editor the first by name keeps it:
   * after the user has renamed one, only that file is built again, and an error on the other would
   * stay.
   */
  private static Optional<String> rivalAmong(
      List<Output> namesakes, Output output, Compilation compilation) {
    String own = originOf(output);
    boolean firstWins = compilation.isEditor();
    return namesakes.stream()
        .map(ClassNames::originOf)
        .filter(other -> firstWins ? other.compareTo(own) < 0 : !other.equals(own))
        .sorted()
        .findFirst()
        .map(ClassNames::generatedFor);
  }

  /** A hand-written class of that name, or one that another type got earlier and still asks for. */
  private static Optional<String> existingRival(Output output, Compilation compilation) {
    Optional<TypeElement> existing =
        compilation.find(output.name().canonicalName(), output.origin());
    if (existing.isEmpty()) {
      return Optional.empty();
    }
    Optional<Attributes> mark = KnownAnnotation.GENERATED.on(existing.get());
    if (mark.isEmpty()) {
      return Optional.of("a class of that name");
    }
    return mark.get()
        .text("from")
        .filter(owner -> !owner.equals(originOf(output)))
        .filter(owner -> compilation
            .find(owner, output.origin())
            .filter(type -> stillGets(new Viewpoint(compilation, type), output.name()))
            .isPresent())
        .map(ClassNames::generatedFor);
  }

  private static boolean stillGets(Viewpoint owner, ClassName name) {
    return Stream.of(Generator.values()).anyMatch(generator -> gives(generator, owner, name));
  }

  private static boolean gives(Generator generator, Viewpoint owner, ClassName name) {
    try {
      return generator.promise(owner).filter(type -> type.name().equals(name)).isPresent()
          && generator.generate(owner, new Findings()).isPresent();
    } catch (RuntimeException waitsOrFails) {
      // It got as far as reading its methods, so it does ask for the class.
      return true;
    }
  }

  private static String originOf(Output output) {
    return output.origin().getQualifiedName().toString();
  }

  private static String generatedFor(String origin) {
    return "the one generated for " + origin;
  }
}
