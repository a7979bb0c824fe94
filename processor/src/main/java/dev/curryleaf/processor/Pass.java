package dev.curryleaf.processor;

import dev.curryleaf.processor.compiler.Compilation;
import dev.curryleaf.processor.compiler.Eclipse;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Lombok;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.compiler.SourceTypes;
import dev.curryleaf.processor.compiler.TypeKey;
import dev.curryleaf.processor.read.RelevantTypes;
import dev.curryleaf.processor.read.SourceNotes;
import dev.curryleaf.processor.report.Findings;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * One run of the compiler, from its first round to its last. All that is remembered between rounds
 * is here, and goes with it: Eclipse's builder makes several passes with one processor.
 */
final class Pass {
  private final ProcessingEnvironment environment;
  private final Supplier<SourceWriter> writer;
  private final SourceTypes sources = new SourceTypes();
  private final Lombok lombok;

  /** The types that have been shown to us but not looked at, since Lombok is still at work. */
  private final List<TypeKey> heldBack = new ArrayList<>();

  /** The top-level types whose {@link SourceNotes} are to be written. */
  private final Set<TypeKey> toNote = new LinkedHashSet<>();

  /** Made on first need, so that code which does not use Curryleaf loads none of the rest. */
  private @Nullable Jobs jobs;

  Pass(ProcessingEnvironment environment, Supplier<SourceWriter> writer) {
    this.environment = environment;
    this.writer = writer;
    this.lombok = new Lombok(Eclipse.isCompiler(environment));
  }

  /** Runs a round other than the last. */
  void round(List<TypeElement> roots, Findings findings) {
    sources.nextRound(roots);
    Compilation compilation = new Compilation(environment, sources);
    if (!RuntimeCheck.isPresent(compilation, roots, findings)) {
      return;
    }
    List<TypeElement> due = new ArrayList<>();
    for (TypeElement root : roots) {
      if (compilation.isImplicitClass(root)) {
        refuseCompactFile(root, findings);
      } else if (!KnownAnnotation.GENERATED.isOn(root)) {
        due.add(root);
        if (compilation.earlierOutput().hasNotesOn(root)) {
          toNote.add(compilation.keyOf(root));
        }
      }
    }
    // All wait together, so that every misuse is reported before an error ends the rounds.
    if (lombok.isAtWorkAfter(due)) {
      due.forEach(root -> heldBack.add(compilation.keyOf(root)));
      return;
    }
    heldBack.forEach(key -> due.add(compilation.typeOf(key)));
    heldBack.clear();
    generate(RelevantTypes.in(due), compilation, findings);
  }

  /** Runs the last round, in which no more sources may be written. */
  void finish(boolean afterError, Findings findings) {
    Compilation compilation = new Compilation(environment, sources);
    if (!afterError) {
      List<TypeElement> unread = heldBack.stream().map(compilation::typeOf).toList();
      for (TypeElement type : RelevantTypes.in(unread)) {
        findings.add(Problem.LOMBOK_NOT_RUN, type, type.getSimpleName());
      }
      if (jobs != null) {
        jobs.giveUp(compilation, findings);
      }
    }
    for (TypeKey key : toNote) {
      writer.get().writeNotes(compilation.typeOf(key), compilation, findings);
    }
  }

  private void generate(List<TypeElement> hosts, Compilation compilation, Findings findings) {
    if (jobs == null) {
      if (hosts.isEmpty()) {
        return;
      }
      jobs = new Jobs();
    }
    List<Output> outputs = jobs.run(hosts, compilation, findings);
    if (outputs.isEmpty() || !RuntimeCheck.suits(compilation, outputs.get(0).origin(), findings)) {
      return;
    }
    for (Output output : ClassNames.available(outputs, compilation, findings)) {
      writer.get().write(output, compilation, findings);
      for (TypeElement other : output.readsFrom()) {
        TypeElement file = Members.topLevel(other);
        if (compilation.isFromSource(file) && !file.equals(Members.topLevel(output.origin()))) {
          toNote.add(compilation.keyOf(file));
        }
      }
    }
  }

  /** No other file can name the class of a compact source file, or any class inside it. */
  private static void refuseCompactFile(TypeElement implicitClass, Findings findings) {
    for (TypeElement type : Members.withMemberTypes(implicitClass)) {
      RelevantTypes.firstAnnotated(type)
          .ifPresent(site -> findings.add(
              Problem.COMPACT_SOURCE_FILE, type.getKind() == ElementKind.RECORD ? type : site));
    }
  }
}
