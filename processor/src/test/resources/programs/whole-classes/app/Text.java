package app;

import dev.curryleaf.Derive;
import java.util.ArrayList;
import java.util.Optional;

@Derive(from = String.class, methods = {"startsWith", "isBlank"})
@Derive(from = Character.class, methods = "isDigit( char )")
@Derive(from = Math.class, methods = "pow")
@Derive(from = Math.class, methods = "floorDiv(int, int)", subject = Derive.Position.LAST)
@Derive(from = StringBuilder.class, methods = "length")
@Derive(from = ArrayList.class, methods = {"containsAll(java.util.Collection<?>)", "stream"})
@Derive(from = Optional.class, methods = "orElse")
final class Text {}
