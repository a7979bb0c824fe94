package dev.curryleaf.processor.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;

/** Prints a finding, unless it is suppressed or in generated code, which nobody can edit. */
final class Reporter {
  private final Trees trees;
  private final Level level;
  private final boolean processorsRan;

  Reporter(Trees trees, Level level, boolean processorsRan) {
    this.trees = trees;
    this.level = level;
    this.processorsRan = processorsRan;
  }

  void report(Problem problem, TreePath place, Object... details) {
    if (declarationsAround(place).stream()
        .noneMatch(each -> suppresses(each, problem) || isMarkedGenerated(each))) {
      trees.printMessage(
          level.kindOf(problem, processorsRan),
          problem.message(details),
          place.getLeaf(),
          place.getCompilationUnit());
    }
  }

  /** From the place outwards, as far as the package and the module. */
  private List<Element> declarationsAround(TreePath place) {
    List<Element> around = new ArrayList<>();
    Element outermost = null;
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree) {
        outermost = trees.getElement(path);
        if (outermost != null) {
          around.add(outermost);
        }
      }
    }
    while (outermost != null && (outermost = outermost.getEnclosingElement()) != null) {
      around.add(outermost);
    }
    return around;
  }

  private static boolean suppresses(Element element, Problem problem) {
    return KnownAnnotation.SUPPRESS_WARNINGS.on(element).stream()
        .flatMap(annotation -> annotation.list("value", String.class).stream())
        .anyMatch(name -> name.equals("curryleaf:" + problem.id()) || name.equals("all"));
  }

  /** Ours, the JDK's, Jakarta's and Lombok's marks all have this name. */
  private static boolean isMarkedGenerated(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(annotation -> KnownAnnotation.nameOf(annotation).endsWith(".Generated"));
  }
}
