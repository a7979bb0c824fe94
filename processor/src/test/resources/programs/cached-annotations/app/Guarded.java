package app;

import java.lang.annotation.*;

@Retention(RetentionPolicy.RUNTIME)
@Repeatable(Guarded.All.class)
@interface Guarded {
  String role() default "";
  Class<?>[] by() default {};
  Thread.State state() default Thread.State.NEW;

  @Retention(RetentionPolicy.RUNTIME)
  @interface All { Guarded[] value(); }
}
