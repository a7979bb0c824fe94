package app;

interface Hen {
  @dev.curryleaf.Memoized MemoizedEgg lay();
}
