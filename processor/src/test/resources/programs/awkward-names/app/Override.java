package app;

final class Override {}
