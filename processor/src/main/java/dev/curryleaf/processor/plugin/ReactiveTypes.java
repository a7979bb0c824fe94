package dev.curryleaf.processor.plugin;

import static java.util.stream.Collectors.toUnmodifiableSet;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.curryleaf.processor.compiler.Members;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Knows the types that are a recipe for work, and the operators that make one keep its outcome. */
record ReactiveTypes(Javac javac, TypeShapes shapes) {
  private static final Set<String> LAZY = Stream.of(
          Stream.of("java.util.concurrent.Flow.Publisher", "org.reactivestreams.Publisher"),
          Stream.of("io.smallrye.mutiny.Uni", "rx.Completable", "rx.Observable", "rx.Single"),
          ofRxJava("core.", "CompletableSource", "MaybeSource", "ObservableSource", "SingleSource"))
      .flatMap(names -> names)
      .collect(toUnmodifiableSet());

  /** These send all their subscribers the same items. */
  private static final Set<String> SHARED = Stream.concat(
          Stream.of(
              "java.util.concurrent.Flow.Processor",
              "java.util.concurrent.SubmissionPublisher",
              "org.reactivestreams.Processor",
              "reactor.core.publisher.ConnectableFlux"),
          ofRxJava(
              "",
              "flowables.ConnectableFlowable",
              "observables.ConnectableObservable",
              "subjects.Subject"))
      .collect(toUnmodifiableSet());

  private static final Set<String> SHARING_OPERATORS = Set.of(
      "broadcast",
      "cache",
      "cacheInvalidateIf",
      "cacheInvalidateWhen",
      "cacheWithInitialCapacity",
      "memoize",
      "publish",
      "replay",
      "share",
      "shareNext");

  /** Factories whose value is there before anyone subscribes. */
  private static final Set<String> EAGER_FACTORIES =
      Set.of("empty", "fromArray", "fromIterable", "just", "justOrEmpty");

  /** Whether each subscriber may start the work anew. */
  boolean isLazy(TypeMirror type) {
    return shapes.isAnyOf(type, LAZY) && !shapes.isAnyOf(type, SHARED);
  }

  /** Whether a method's body uses a sharing operator, or returns nothing but finished values. */
  boolean sharesItsWork(TreePath method) {
    Body body = new Body();
    body.scan(method, null);
    return body.shares || (body.returns > 0 && body.returns == body.eagerReturns);
  }

  private boolean isOperator(@Nullable Element called, Set<String> names) {
    return called instanceof ExecutableElement method
        && names.contains(method.getSimpleName().toString())
        && shapes.isAnyOf(Members.declaringType(method).asType(), LAZY);
  }

  /** The classes in RxJava 2 and in RxJava 3, which put some in a subpackage. */
  private static Stream<String> ofRxJava(String subpackageIn3, String... names) {
    return Stream.of(names)
        .flatMap(name ->
            Stream.of("io.reactivex." + name, "io.reactivex.rxjava3." + subpackageIn3 + name));
  }

  private final class Body extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private boolean shares;
    private int returns;
    private int eagerReturns;

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
      shares |= isOperator(javac.trees().getElement(getCurrentPath()), SHARING_OPERATORS);
      return super.visitMethodInvocation(call, null);
    }

    @Override
    public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void unused) {
      returns++;
      if (tree.getExpression() instanceof MethodInvocationTree call
          && isOperator(javac.elementOf(getCurrentPath(), call), EAGER_FACTORIES)) {
        eagerReturns++;
      }
      return super.visitReturn(tree, null);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
      return null;
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      return null;
    }
  }
}
