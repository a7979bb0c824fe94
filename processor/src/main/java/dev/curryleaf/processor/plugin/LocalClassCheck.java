package dev.curryleaf.processor.plugin;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.report.Problem;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds our annotations in local and anonymous classes, which processors are not shown. */
record LocalClassCheck(Javac javac, Reporter reporter) {
  private static final Set<String> GENERATING = Set.of(
      "dev.curryleaf.Curried",
      "dev.curryleaf.Derive",
      "dev.curryleaf.Flipped",
      "dev.curryleaf.Invalidates",
      "dev.curryleaf.Memoized",
      "dev.curryleaf.Predicates");

  void check(TreePath place, TypeElement type) {
    ClassTree tree = (ClassTree) place.getLeaf();
    check(place, tree.getModifiers());
    for (Tree member : tree.getMembers()) {
      if (member instanceof MethodTree method) {
        check(new TreePath(place, method), method.getModifiers());
      } else if (member instanceof VariableTree field) {
        checkComponent(new TreePath(place, field), field, type);
      }
    }
  }

  private void check(TreePath declaration, ModifiersTree modifiers) {
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      TreePath place = new TreePath(declaration, annotation);
      reportIfOurs(place, javac.elementOf(place, annotation.getAnnotationType()));
    }
  }

  /** javac has by now taken a record component's annotations off the tree of its field. */
  private void checkComponent(TreePath place, VariableTree field, TypeElement type) {
    for (Element component : type.getRecordComponents()) {
      if (component.getSimpleName().contentEquals(field.getName())) {
        for (AnnotationMirror annotation : component.getAnnotationMirrors()) {
          reportIfOurs(place, Hierarchy.elementOf(annotation.getAnnotationType()));
        }
      }
    }
  }

  private void reportIfOurs(TreePath place, @Nullable Element annotation) {
    if (annotation instanceof TypeElement type
        && GENERATING.contains(type.getQualifiedName().toString())) {
      reporter.report(Problem.LOCAL_CLASS, place, type.getSimpleName());
    }
  }
}
