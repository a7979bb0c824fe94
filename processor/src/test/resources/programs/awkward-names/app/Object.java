package app;

final class Object {}
