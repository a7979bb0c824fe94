package dev.curryleaf.processor.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** {@link SourceTrees} on javac. */
final class JavacTrees implements SourceTrees {
  private static final String PACKAGE = "dev.curryleaf.";

  private final Trees trees;
  private final TreeIndex index;
  private final Map<TypeElement, Map<TypeMirror, Unresolved>> unresolved = new HashMap<>();

  JavacTrees(ProcessingEnvironment environment) {
    trees = Trees.instance(environment);
    index = new TreeIndex(trees);
  }

  @Override
  public boolean hasSource(TypeElement type) {
    return trees.getTree(type) != null;
  }

  @Override
  public boolean isInFileOfAnother(TypeElement topLevel) {
    TreePath path = index.pathOf(topLevel);
    return path != null
        && !path.getCompilationUnit()
            .getSourceFile()
            .isNameCompatible(topLevel.getSimpleName().toString(), JavaFileObject.Kind.SOURCE);
  }

  @Override
  public boolean importsCurryleaf(TypeElement topLevel) {
    TreePath path = index.pathOf(topLevel);
    if (path != null) {
      for (String imported : imports(path.getCompilationUnit())) {
        if (imported.startsWith(PACKAGE)) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public @Nullable String docComment(ExecutableElement method, Elements elements) {
    TreePath path = index.pathOf(method);
    return path == null ? null : trees.getDocComment(path);
  }

  /** Before JDK 24, the mirror of an unresolved generic type keeps neither name nor arguments. */
  @Override
  public Unresolved describe(TypeMirror type, TypeElement host) {
    Unresolved written = unresolved.computeIfAbsent(host, this::unresolvedIn).get(type);
    return written != null ? written : SourceTrees.super.describe(type, host);
  }

  @Override
  public String textOf(Element annotated, AnnotationMirror annotation) {
    return Objects.toString(trees.getTree(annotated, annotation), annotation.toString());
  }

  private Map<TypeMirror, Unresolved> unresolvedIn(TypeElement host) {
    IdentityHashMap<TypeMirror, Unresolved> found = new IdentityHashMap<>();
    TreePath path = index.pathOf(host);
    if (path != null) {
      new TreePathScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void visitParameterizedType(ParameterizedTypeTree tree, @Nullable Void v) {
          TypeMirror type = trees.getTypeMirror(getCurrentPath());
          if (type != null && type.getKind() == TypeKind.ERROR) {
            List<TypeMirror> arguments = tree.getTypeArguments().stream()
                .map(argument -> trees.getTypeMirror(new TreePath(getCurrentPath(), argument)))
                .toList();
            String name = tree.getType().toString().replaceAll("@[\\S]+ ", "");
            found.put(type, new Unresolved(name, arguments));
          }
          return super.visitParameterizedType(tree, null);
        }
      }.scan(path, null);
    }
    return found;
  }

  private static List<String> imports(CompilationUnitTree file) {
    List<String> names = new ArrayList<>();
    for (ImportTree each : file.getImports()) {
      names.add(String.valueOf(each.getQualifiedIdentifier()));
    }
    return names;
  }
}
