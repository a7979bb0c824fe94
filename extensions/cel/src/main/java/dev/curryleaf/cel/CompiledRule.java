package dev.curryleaf.cel;

import dev.cel.runtime.CelEvaluationException;
import dev.cel.runtime.CelRuntime;
import dev.curryleaf.function.Fn1;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A rule ready to run. It keeps no state between calls. */
final class CompiledRule<T extends @Nullable Object, R extends @Nullable Object>
    implements Fn1<T, R> {
  private final String source;
  private final CelRuntime.Program program;
  private final Codec subject;
  private final Function<Object, R> result;
  private final Limits limits;
  private final boolean loops;

  CompiledRule(
      String source,
      CelRuntime.Program program,
      Codec subject,
      Function<Object, R> result,
      Limits limits,
      boolean loops) {
    this.source = source;
    this.program = program;
    this.subject = subject;
    this.result = result;
    this.limits = limits;
    this.loops = loops;
  }

  @Override
  public R apply(T value) {
    try {
      return result.apply(evaluate(Map.of(RuleCompiler.SUBJECT, subject.toCel(value, 0))));
    } catch (CelEvaluationException | Fault e) {
      throw failure(e);
    } catch (StackOverflowError e) {
      // RE2/J recurses through every optional part that a counted repeat writes out.
      throw new RuleFailedException(
          source,
          "it ran out of stack; if a pattern repeats something optional, lower the count",
          e);
    }
  }

  @SuppressWarnings("ThreadSafe") // The budget belongs to this evaluation.
  private Object evaluate(Map<String, Object> variables) throws CelEvaluationException {
    // Without a macro each part of a rule runs once, so its length bounds the work.
    WorkBudget budget = loops ? new WorkBudget(limits.work()) : null;
    return program.trace(variables, (expr, value) -> {
      Unreadable.refuse(value);
      if (budget != null) {
        budget.spend(expr, value);
      }
    });
  }

  private RuleFailedException failure(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Fault fault) {
        return new RuleFailedException(source, String.valueOf(fault.getMessage()), fault.thrown);
      }
    }
    String reason = switch (((CelEvaluationException) failure).getErrorCode()) {
      case ITERATION_BUDGET_EXCEEDED ->
        "its macros visited more than " + limits.iterations()
            + " elements; simplify it or raise maxIterations";
      // For some of these, CEL's message is the bare key.
      case ATTRIBUTE_NOT_FOUND -> "a key or field is not present; " + failure.getMessage();
      default -> String.valueOf(failure.getMessage());
    };
    return new RuleFailedException(source, reason, failure);
  }

  @Override
  public String toString() {
    return source;
  }
}
