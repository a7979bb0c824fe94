package app;

import java.lang.annotation.*;

/** Stands on both the declaration and its type, as JetBrains' does. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE_USE, ElementType.METHOD, ElementType.PARAMETER, ElementType.FIELD})
@interface Nullable {}
