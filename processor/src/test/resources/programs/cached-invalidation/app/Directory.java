package app;

import dev.curryleaf.*;
import java.util.concurrent.CompletionStage;

interface Directory {
  @Memoized String route(String from, String to);

  @Invalidates("route") void block(String from);

  @Invalidates("route") default CompletionStage<?> unblock(String to, CompletionStage<?> delegate) { return delegate; }

  abstract class Network implements Directory {
    @Memoized int length() { return 1; }
    @Override public String route(String from, String to) { return ""; }
    @Override public abstract void block(String from);
  }

  class Roads extends Network {
    // The interface's annotations go by the interface's names.
    @Override public String route(String to, String from) { return to + from; }
    @Override public void block(String place) {}
  }
}
