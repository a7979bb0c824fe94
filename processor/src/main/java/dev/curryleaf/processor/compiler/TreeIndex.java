package dev.curryleaf.processor.compiler;

import static java.util.stream.Collectors.groupingBy;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the trees of declarations. javac's own look-up scans the whole file each time, which takes
 * quadratic time for all of a class's methods.
 */
final class TreeIndex {
  private final Trees trees;
  private final Map<Tree, TreePath> classes = new HashMap<>();
  private final Map<ExecutableElement, TreePath> methods = new HashMap<>();
  private final Set<TypeElement> indexed = new HashSet<>();

  TreeIndex(Trees trees) {
    this.trees = trees;
  }

  @Nullable
  TreePath pathOf(TypeElement type) {
    ClassTree tree = trees.getTree(type);
    if (tree != null && !classes.containsKey(tree)) {
      TreePath path = trees.getPath(type);
      if (path != null) {
        TreePath file = new TreePath(path.getCompilationUnit());
        addClasses(file, path.getCompilationUnit().getTypeDecls());
      }
    }
    return classes.get(tree);
  }

  @Nullable
  TreePath pathOf(ExecutableElement method) {
    if (indexed.add(Members.declaringType(method))) {
      addMethods(Members.declaringType(method));
    }
    return methods.containsKey(method) ? methods.get(method) : trees.getPath(method);
  }

  private void addClasses(TreePath parent, List<? extends Tree> members) {
    for (Tree member : members) {
      if (member instanceof ClassTree type) {
        TreePath path = new TreePath(parent, type);
        classes.put(type, path);
        addClasses(path, type.getMembers());
      }
    }
  }

  /**
   * Matches trees to elements by name, and overloads by their order. Asking a tree for its element
   * would make javac check the whole class too early if another processor has just added that tree.
   */
  private void addMethods(TypeElement type) {
    TreePath path = pathOf(type);
    if (path == null) {
      return;
    }
    Map<String, List<MethodTree>> written = ((ClassTree) path.getLeaf())
        .getMembers().stream()
            .filter(MethodTree.class::isInstance)
            .map(MethodTree.class::cast)
            .collect(groupingBy(method -> method.getName().toString()));
    Members.executables(type).stream()
        .collect(groupingBy(method -> method.getSimpleName().toString()))
        .forEach((name, elements) -> {
          List<MethodTree> namesakes = written.getOrDefault(name, List.of());
          for (int i = 0; namesakes.size() == elements.size() && i < elements.size(); i++) {
            methods.put(elements.get(i), new TreePath(path, namesakes.get(i)));
          }
        });
  }
}
