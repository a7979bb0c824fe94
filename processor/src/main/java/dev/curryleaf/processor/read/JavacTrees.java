package dev.curryleaf.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.curryleaf.processor.report.Problem;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** {@link SourceTrees} on javac. Bodies are not attributed yet, so names are matched as written. */
final class JavacTrees implements SourceTrees {
  private static final String PACKAGE = "dev.curryleaf.";
  private static final Set<String> GENERATING =
      Set.of("Curried", "Predicates", "Flipped", "Memoized", "Derive");

  private final Trees trees;

  JavacTrees(ProcessingEnvironment environment) {
    trees = Trees.instance(environment);
  }

  @Override
  public boolean isInFileOfAnother(TypeElement topLevel) {
    TreePath path = trees.getPath(topLevel);
    return path != null
        && !path.getCompilationUnit()
            .getSourceFile()
            .isNameCompatible(topLevel.getSimpleName().toString(), JavaFileObject.Kind.SOURCE);
  }

  @Override
  public boolean importsCurryleaf(TypeElement topLevel) {
    TreePath path = trees.getPath(topLevel);
    return path != null
        && imports(path.getCompilationUnit()).stream().anyMatch(name -> name.startsWith(PACKAGE));
  }

  @Override
  public void warnOfLocalClasses(TypeElement topLevel) {
    TreePath path = trees.getPath(topLevel);
    if (path == null) {
      return;
    }
    new TreePathScanner<@Nullable Void, Boolean>() {
      @Override
      public @Nullable Void visitClass(ClassTree type, Boolean local) {
        Tree parent = getCurrentPath().getParentPath().getLeaf();
        boolean member = parent instanceof ClassTree || parent instanceof CompilationUnitTree;
        return super.visitClass(type, local || !member);
      }

      @Override
      public @Nullable Void visitAnnotation(AnnotationTree annotation, Boolean local) {
        CompilationUnitTree file = path.getCompilationUnit();
        if (local) {
          String written = annotation.getAnnotationType().toString();
          String name = written.substring(written.lastIndexOf('.') + 1);
          if (GENERATING.contains(name) && isOurs(written, name, file)) {
            Problem problem = Problem.LOCAL_CLASS;
            trees.printMessage(problem.kind(), problem.message(name), annotation, file);
          }
        }
        return null;
      }
    }.scan(path, false);
  }

  @Override
  public boolean callsItself(ExecutableElement method) {
    Tree tree = trees.getTree(method);
    return tree != null && Objects.equals(new SelfCalls(method).scan(tree, null), true);
  }

  private static boolean isOurs(String written, String name, CompilationUnitTree file) {
    if (!written.equals(name)) {
      return written.equals(PACKAGE + name);
    }
    List<String> imports = imports(file);
    return imports.stream()
        .filter(imported -> imported.endsWith("." + name))
        .findFirst()
        .map(imported -> imported.equals(PACKAGE + name))
        .orElseGet(() -> imports.contains(PACKAGE + "*"));
  }

  private static List<String> imports(CompilationUnitTree file) {
    return file.getImports().stream()
        .map(each -> String.valueOf(each.getQualifiedIdentifier()))
        .toList();
  }
}
