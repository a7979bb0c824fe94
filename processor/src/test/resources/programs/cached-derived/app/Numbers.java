package app;

import dev.curryleaf.Derive;

@Derive(from = lib.Maths.class)
@Derive(from = lib.Maths.Box.class, methods = "label")
final class Numbers {}
