package golden;

import dev.curryleaf.Memoized;

/**
 * An interface.
 *
 * @param <K> what is looked up
 */
public interface Directory<K> {
  /**
   * Looks up a name.
   *
   * @param key whose
   * @return the name
   */
  @Memoized
  String find(K key);

  /** Reads the directory again. */
  void reload();
}
