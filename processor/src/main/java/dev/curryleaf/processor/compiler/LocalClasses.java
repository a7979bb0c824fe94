package dev.curryleaf.processor.compiler;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the annotations in local and anonymous classes that have the names of ours. */
final class LocalClasses extends TreeScanner<@Nullable Void, Boolean> {
  private static final Set<String> GENERATING =
      Set.of("Curried", "Predicates", "Flipped", "Memoized", "Derive");

  private final List<AnnotationTree> found = new ArrayList<>();

  private LocalClasses() {}

  static List<AnnotationTree> annotationsIn(ClassTree topLevel) {
    LocalClasses scanner = new LocalClasses();
    scanner.scanMembers(topLevel);
    return scanner.found;
  }

  static String simpleName(AnnotationTree annotation) {
    Tree type = annotation.getAnnotationType();
    if (type instanceof MemberSelectTree qualified) {
      return qualified.getIdentifier().toString();
    }
    return type instanceof IdentifierTree simple ? simple.getName().toString() : "";
  }

  private void scanMembers(ClassTree type) {
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree nested) {
        scanMembers(nested);
      } else {
        scan(member, false);
      }
    }
  }

  @Override
  public @Nullable Void visitClass(ClassTree local, Boolean inLocal) {
    return super.visitClass(local, true);
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, Boolean inLocal) {
    if (inLocal && GENERATING.contains(simpleName(annotation))) {
      found.add(annotation);
    }
    return null;
  }
}
