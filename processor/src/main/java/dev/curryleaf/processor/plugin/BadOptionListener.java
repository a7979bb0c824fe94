package dev.curryleaf.processor.plugin;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.curryleaf.processor.report.Problem;

/** Reports an unknown option on the first file, since a plug-in can print only on a tree. */
final class BadOptionListener implements TaskListener {
  private final JavacTask task;
  private final String option;
  private boolean reported;

  BadOptionListener(JavacTask task, String option) {
    this.task = task;
    this.option = option;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && !reported) {
      reported = true;
      Problem problem = Problem.BAD_PLUGIN_OPTION;
      CompilationUnitTree file = event.getCompilationUnit();
      Trees.instance(task).printMessage(problem.kind(), problem.message(option), file, file);
    }
  }
}
