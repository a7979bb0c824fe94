package legacy;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Stands on declarations, as JSR 305's does. */
@Target({ElementType.METHOD, ElementType.PARAMETER, ElementType.FIELD})
public @interface Nullable {}
