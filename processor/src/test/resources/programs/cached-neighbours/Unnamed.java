/** A class without a package can be written in one way only, so nothing may hide it. */
class Unnamed {
  @dev.curryleaf.Memoized int disk(DiskCache cache) { return 1; }
}
