package dev.curryleaf.processor.plugin;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.report.Problem;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Checks each top-level class just after javac has analyzed it. Before that its bodies have no
 * types, and soon after javac rewrites them; the other classes of its file may be in either state.
 */
final class CheckingListener implements TaskListener {
  private final JavacTask task;
  private final Level level;
  private final HandWrittenFiles files = new HandWrittenFiles();
  private boolean processorsRan;
  private boolean processing;
  private @Nullable ClassScanner scanner;

  CheckingListener(JavacTask task, Level level) {
    this.task = task;
    this.level = level;
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
      processorsRan = true;
      processing = true;
    }
  }

  @Override
  public void finished(TaskEvent event) {
    TaskEvent.Kind kind = event.getKind();
    if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING) {
      processing = false;
    } else if (kind == TaskEvent.Kind.PARSE && !processing) {
      files.add(event.getSourceFile());
    } else if (kind == TaskEvent.Kind.ANALYZE && files.contains(event.getSourceFile())) {
      check(event.getTypeElement(), event.getCompilationUnit());
    }
  }

  private void check(TypeElement type, CompilationUnitTree file) {
    Trees trees = Trees.instance(task);
    // A package-info or module-info is analyzed as a class that has no tree.
    Tree tree = type == null ? null : trees.getTree(type);
    if (tree == null) {
      return;
    }
    try {
      if (scanner == null) {
        Reporter reporter = new Reporter(trees, level, processorsRan);
        scanner = new ClassScanner(
            new Javac(trees, task.getElements(), task.getTypes()), files, reporter);
      }
      scanner.scan(new TreePath(new TreePath(file), tree), null);
    } catch (MissingTypeException unresolved) {
      // An annotation has a value that does not compile, which javac has reported.
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError bug) {
      // Only a note: the class compiles all the same, and its author can do nothing about it.
      String message = Problem.INTERNAL_ERROR.message(type.getSimpleName(), bug);
      trees.printMessage(Diagnostic.Kind.NOTE, message, tree, file);
    }
  }
}
