package app;

final class String {}
