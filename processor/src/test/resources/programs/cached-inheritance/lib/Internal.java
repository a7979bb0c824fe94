package lib;

/** Other packages cannot name it, but their subclasses inherit its members. */
abstract class Internal {
  protected enum Level { HIGH }

  public static final class Limits {
    public interface Hard {}
  }
}
