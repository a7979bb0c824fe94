package golden;

import dev.curryleaf.Memoized;
import java.util.Optional;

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
  @Memoized(refreshAfterWrite = "1m", keepIf = "isPresent")
  Optional<String> find(K key);

  /** Reads the directory again. */
  void reload();
}
