package dev.curryleaf.processor.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Walks a class once and shows each check its places. All the code of every build passes through
 * here, so a place that has nothing to do with Curryleaf is turned away by a look at its symbol.
 */
final class ClassScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Javac javac;
  private final Reporter reporter;
  private final GeneratedClasses generated;
  private final CachedMethods cached;

  ClassScanner(Javac javac, HandWrittenFiles files, Reporter reporter) {
    this.javac = javac;
    this.reporter = reporter;
    this.generated = new GeneratedClasses(javac.elements());
    this.cached = new CachedMethods(generated, files);
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    TreePath path = getCurrentPath();
    if (javac.trees().getElement(path) instanceof TypeElement type) {
      if (isLocal(type)) {
        new LocalClassCheck(javac, reporter).check(path, type);
      } else {
        checkMembers(path, type);
        if (BeanCheck.mayBeBean(type)) {
          new BeanCheck(javac, generated, cached, reporter).check(path, type);
        }
      }
    }
    return super.visitClass(tree, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    checkUse(javac.trees().getElement(getCurrentPath()));
    return super.visitMethodInvocation(tree, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    checkUse(javac.trees().getElement(getCurrentPath()));
    return super.visitMemberReference(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    checkUse(javac.trees().getElement(getCurrentPath()));
    return super.visitNewClass(tree, null);
  }

  /** Annotations hold no code. */
  @Override
  public @Nullable Void visitModifiers(ModifiersTree tree, @Nullable Void unused) {
    return null;
  }

  private void checkUse(@Nullable Element used) {
    if (!(used instanceof ExecutableElement executable)) {
      return;
    }
    TreePath path = getCurrentPath();
    if (used.getKind() == ElementKind.METHOD) {
      if (KnownAnnotation.MEMOIZED.isOn(used)) {
        new CallCheck(javac, generated, reporter).check(path, executable);
      }
    } else if (!(path.getLeaf() instanceof MethodInvocationTree)) {
      TypeElement subclass = generated.subclassInPlaceOf(Members.declaringType(used));
      if (subclass != null) {
        new CreationCheck(javac, generated, cached, reporter).check(path, executable, subclass);
      }
    }
  }

  private void checkMembers(TreePath path, TypeElement type) {
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      if (member instanceof MethodTree tree
          && javac.elementOf(path, tree) instanceof ExecutableElement method) {
        checkIfCached(new TreePath(path, tree), method);
        if (tree.getName().contentEquals("equals") && generated.subclassInPlaceOf(type) != null) {
          new EqualsCheck(javac, generated, reporter).check(new TreePath(path, tree), method);
        }
      } else if (member instanceof VariableTree field && type.getKind() == ElementKind.RECORD) {
        checkComponent(new TreePath(path, field), type);
      }
    }
  }

  /** An accessor that the compiler supplies has no tree, so its field stands for it. */
  private void checkComponent(TreePath field, TypeElement record) {
    for (RecordComponentElement component : record.getRecordComponents()) {
      if (component.getSimpleName().contentEquals(((VariableTree) field.getLeaf()).getName())
          && KnownAnnotation.MEMOIZED.isOn(component)
          && javac.trees().getTree(component.getAccessor()) == null) {
        checkIfCached(field, component.getAccessor());
      }
    }
  }

  private void checkIfCached(TreePath place, ExecutableElement method) {
    if (KnownAnnotation.MEMOIZED.isOn(method)) {
      new KeyCheck(javac, reporter).check(place, method);
      new ResultCheck(javac, reporter).check(place, method);
    }
  }

  private static boolean isLocal(TypeElement type) {
    TypeElement outer = type;
    while (outer.getNestingKind() == NestingKind.MEMBER) {
      outer = Members.declaringType(outer);
    }
    return outer.getNestingKind() != NestingKind.TOP_LEVEL;
  }
}
