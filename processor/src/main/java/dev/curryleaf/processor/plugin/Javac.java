package dev.curryleaf.processor.plugin;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The services of the running compiler. */
record Javac(Trees trees, Elements elements, Types types) {
  /** What a tree under the path declares or refers to; null in code that does not compile. */
  @Nullable
  Element elementOf(TreePath parent, Tree tree) {
    return trees.getElement(new TreePath(parent, tree));
  }
}
