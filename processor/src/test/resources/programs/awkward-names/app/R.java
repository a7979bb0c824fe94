package app;

final class R {}
