package app;

final class Item {}
