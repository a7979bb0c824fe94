package dev.curryleaf.processor;

import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** The compilers that users have, each at its strictest useful setting. */
enum Toolchain {
  JAVAC,
  ECJ;

  JavaCompiler compiler() {
    return this == JAVAC ? ToolProvider.getSystemJavaCompiler() : new EclipseCompiler();
  }

  /** For ecj, its default warnings and those that match javac's lints. Release 0 is the default. */
  List<String> options(int release) {
    if (this == ECJ) {
      return List.of(
          "-" + (release == 0 ? 17 : release),
          "-warn:+deprecation,removal,raw,unchecked,unusedImport");
    }
    return release == 0 ? List.of("-Xlint:all") : List.of("-Xlint:all", "--release", "" + release);
  }
}
