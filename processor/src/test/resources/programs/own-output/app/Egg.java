package app;

interface Egg {
  @dev.curryleaf.Memoized MemoizedHen hatch();
}
