package dev.curryleaf.jcache;

/** A running program that uses a store, in this JVM or another. It answers one line at a time. */
interface Application {
  String ask(String request);
}
