package dev.curryleaf.processor;

import dev.curryleaf.processor.check.form.CompanionPlanner;
import dev.curryleaf.processor.check.memo.MemoizedClassChecker;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.type.ClassFacts;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.model.type.Names;
import dev.curryleaf.processor.read.Viewpoint;
import dev.curryleaf.processor.read.form.Derivation;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import dev.curryleaf.processor.write.form.CompanionWriter;
import dev.curryleaf.processor.write.memo.MemoizedClassWriter;
import dev.curryleaf.processor.write.size.ClassFileBudget;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Each kind of class that a type can get. They wait for missing types apart from each other. */
enum Generator {
  COMPANION,
  MEMOIZED_CLASS;

  /** What the user can do if the name of its class is taken. */
  String howToRename() {
    return this == COMPANION
        ? "choose another name with @Companion(\"...\")"
        : "rename one of the classes";
  }

  /** The class that it would generate, unless even the name has to wait. */
  Optional<ClassFacts> promise(Viewpoint viewpoint) {
    ClassFacts host = viewpoint.compilation().factsOf(viewpoint.host());
    try {
      return Optional.of(this == COMPANION ? viewpoint.companionName() : viewpoint.memoizedName())
          .filter(Names::isClassName)
          .map(viewpoint::sibling)
          .map(name -> new ClassFacts(
              name,
              null,
              this == MEMOIZED_CLASS && host.generic(),
              false,
              host.deprecation(),
              false));
    } catch (MissingTypeException constantNotGeneratedYet) {
      return Optional.empty();
    }
  }

  /**
   * Reads, checks, models and writes the class, if the viewpoint's host asks for one.
   *
   * @throws MissingTypeException if it has to wait for a later round
   */
  Optional<Output> generate(Viewpoint viewpoint, Findings findings) {
    return switch (this) {
      case COMPANION ->
        new CompanionPlanner(viewpoint, findings)
            .plan()
            .filter(companion -> checkSize(ClassFileBudget.fits(companion), viewpoint, findings))
            .map(companion -> new Output(
                companion.name(),
                CompanionWriter.write(companion),
                Set.of(),
                viewpoint.host(),
                Derivation.sourcesOf(viewpoint.host()),
                this));
      case MEMOIZED_CLASS ->
        MemoizedClassChecker.read(viewpoint, findings)
            .filter(memoized -> checkSize(ClassFileBudget.fits(memoized), viewpoint, findings))
            .map(memoized -> new Output(
                memoized.name(),
                MemoizedClassWriter.write(memoized),
                memoized.inheritedClasses(),
                viewpoint.host(),
                List.copyOf(Hierarchy.supertypes(viewpoint.host())),
                this));
    };
  }

  private static boolean checkSize(boolean fits, Viewpoint viewpoint, Findings findings) {
    if (!fits) {
      findings.add(
          Problem.COMPANION_TOO_LARGE, viewpoint.host(), viewpoint.host().getSimpleName());
    }
    return fits;
  }
}
