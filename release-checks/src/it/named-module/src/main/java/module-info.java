module com.example {
  requires transitive dev.curryleaf;

  exports com.example;
}
