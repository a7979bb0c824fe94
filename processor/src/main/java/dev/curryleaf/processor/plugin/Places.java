package dev.curryleaf.processor.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Questions about what is around a place in the code. */
final class Places {
  private static final List<String> TEST_FRAMEWORKS =
      List.of("org.junit.", "org.testng.", "net.jqwik.");

  private Places() {}

  /** The classes around it, innermost first. */
  static List<TypeElement> classesAround(TreePath place, Trees trees) {
    List<TypeElement> classes = new ArrayList<>();
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree
          && trees.getElement(path) instanceof TypeElement type) {
        classes.add(type);
      }
    }
    return classes;
  }

  /** Whether it is in the method's body, at any depth of lambdas and local classes. */
  static boolean isInside(ExecutableElement method, TreePath place, Trees trees) {
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof MethodTree && method.equals(trees.getElement(path))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is in a test class, where reaching the uncached code is usually the point. */
  static boolean isInTest(TreePath place, Trees trees) {
    return classesAround(place, trees).stream().anyMatch(Places::holdsTests);
  }

  private static boolean holdsTests(Element element) {
    return element.getAnnotationMirrors().stream()
            .map(KnownAnnotation::nameOf)
            .anyMatch(name -> TEST_FRAMEWORKS.stream().anyMatch(name::startsWith))
        || element.getEnclosedElements().stream().anyMatch(Places::holdsTests);
  }
}
