package dev.curryleaf.processor.compiler;

import dev.curryleaf.processor.report.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Abandons the reading of a class until a later round, as it needs something that is not there. */
public final class MissingTypeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String what;
  private final @Nullable Problem ifItNeverComes;

  /**
   * Takes the missing type, or what stands in its place. If it never comes, the compiler says so.
   */
  public MissingTypeException(Object missing) {
    this(missing, null);
  }

  /**
   * Also takes the problem to report if the type never comes. Its details are the waiting class's
   * name and the missing one.
   */
  public MissingTypeException(Object missing, @Nullable Problem ifItNeverComes) {
    super(missing.toString(), null, false, false);
    this.what = missing.toString();
    this.ifItNeverComes = ifItNeverComes;
  }

  /** The name of what is missing. */
  public String what() {
    return what;
  }

  /** What to report if there is no later round. */
  public Optional<Problem> ifItNeverComes() {
    return Optional.ofNullable(ifItNeverComes);
  }
}
