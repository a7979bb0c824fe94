package dev.curryleaf.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Holds an API to its checked-in listing. */
final class ApiGuard {
  private ApiGuard() {}

  /**
   * Says what is wrong, if anything is. A refresh only ever adds lines, and adds none while
   * released ones are missing.
   */
  static Optional<String> check(Path file, Listing actual, boolean refresh) throws IOException {
    Listing released = Listing.parse(Files.exists(file) ? Files.readString(file) : "");
    Listing lost = released.minus(actual);
    Listing added = actual.minus(released);
    if (!lost.isEmpty()) {
      return Optional.of("Released API in " + file + " was removed or changed. Restore it; or, only"
          + " if no user's code can break, delete these lines from that file by hand:\n" + lost
          + (added.isEmpty() ? "" : "\nWhat is new:\n" + added));
    }
    if (refresh) {
      Files.writeString(file, actual.toString());
    } else if (!added.isEmpty()) {
      return Optional.of("New API is not in " + file + ". Hide it; or, to keep it for ever, run"
          + " this test with -Dapi.update and commit that file:\n" + added);
    }
    return Optional.empty();
  }
}
