package dev.curryleaf.processor;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.curryleaf.processor.compiler.EarlierOutput;
import dev.curryleaf.processor.compiler.Messages;
import dev.curryleaf.processor.report.Findings;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
final class ArchitectureTest {
  private static final String ROOT = "dev.curryleaf.processor";
  private static final JavaClasses PROCESSOR =
      new ClassFileImporter().importPath(Build.locationOf(CurryleafProcessor.class));

  @Test
  void packagesDependOnlyOnThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("root")
        .definedBy(ROOT)
        .layer("check")
        .definedBy(ROOT + ".check..")
        .layer("read")
        .definedBy(ROOT + ".read..")
        .layer("compiler")
        .definedBy(ROOT + ".compiler..")
        .layer("write")
        .definedBy(ROOT + ".write..")
        .layer("model")
        .definedBy(ROOT + ".model..")
        .layer("report")
        .definedBy(ROOT + ".report..")
        .layer("plugin")
        .definedBy(ROOT + ".plugin..")
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("root")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("plugin")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("check")
        .mayOnlyAccessLayers("read", "compiler", "model", "report")
        .whereLayer("read")
        .mayOnlyAccessLayers("compiler", "model", "report")
        .whereLayer("compiler")
        .mayOnlyAccessLayers("model", "report")
        .whereLayer("write")
        .mayOnlyAccessLayers("model")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("report")
        .mayNotAccessAnyLayer()
        .whereLayer("plugin")
        .mayOnlyAccessLayers("compiler", "model", "report")
        .check(PROCESSOR);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(PROCESSOR);
  }

  @Test
  void readingReportsNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".read..", ROOT + ".compiler..")
        .should()
        .dependOnClassesThat(belongToAnyOf(Findings.class))
        .check(PROCESSOR);
  }

  @Test
  void oneClassPrints() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Messages.class)
        .should()
        .dependOnClassesThat(belongToAnyOf(Messager.class))
        .check(PROCESSOR);
  }

  @Test
  void oneClassWritesFilesAndOneReadsThem() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(SourceWriter.class, EarlierOutput.class)
        .should()
        .accessClassesThat(belongToAnyOf(Filer.class))
        .check(PROCESSOR);
  }

  /** ecj has none of these classes. */
  @Test
  void javacsTreesStayInCompilerAndPlugin() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".compiler", ROOT + ".plugin..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun..")
        .check(PROCESSOR);
  }

  @Test
  void theRuntimeIsKnownOnlyByName() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.curryleaf..").and(resideOutsideOfPackage(ROOT + "..")))
        .check(PROCESSOR);
  }

  /** Editors and build daemons keep these classes loaded from one build to the next. */
  @Test
  void noStaticFieldCanBeAssigned() {
    fields().that().areStatic().should().beFinal().check(PROCESSOR);
  }

  @Test
  void theModelsFieldsAreFinal() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage(ROOT + ".model..")
        .should()
        .beFinal()
        .check(PROCESSOR);
  }
}
