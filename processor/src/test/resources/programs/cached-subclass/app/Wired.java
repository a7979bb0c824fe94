package app;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.TimeUnit;

@Retention(RetentionPolicy.RUNTIME)
@interface Wired {
  String[] names() default "default";
  long big() default 0;
  double odd() default 0;
  char quote() default ' ';
  Class<?> type() default Object.class;
  TimeUnit unit() default TimeUnit.DAYS;
}
