package dev.curryleaf.processor;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plug-in's check of beans, on the containers' own annotations. */
final class PluginBeansTest {
  private static final String SPRING_BEANS = """
      import org.springframework.stereotype.*;
      import org.springframework.data.repository.*;
      class Beans {
        @Service static class Rates { @Memoized int get() { return 1; } }
        @Service @interface UseCase {}
        @UseCase static class Composed extends Rates {}
        interface Users extends CrudRepository<String, Long> { @Memoized String findByName(String name); }
        interface Directory { @Memoized int find(); }
        @Component static class Ldap implements Directory { public int find() { return 1; } }

        @Service static class OnlyStatic { @Memoized static int get() { return 1; } }
        @Service abstract static class Base { @Memoized int get() { return 1; } }
        @Service static class AlreadyCached extends MemoizedBeans_Rates {}
        @NoRepositoryBean interface Shared extends CrudRepository<String, Long> { @Memoized int total(); }
        interface Atlas { @Memoized int find(); }
        @Component static class Paper implements Atlas { public int find() { return 1; } }
        Atlas wiredByHand(Paper paper) { return MemoizedBeans_Atlas.wrap(paper); }
      }
      """;

  private static final String CDI_BEANS = """
      import jakarta.enterprise.context.*;
      class Scoped {
        @ApplicationScoped static class Prices { @Memoized int get() { return 1; } }
        @Dependent static class Helper { @Memoized int get() { return 1; } }
        @RequestScoped @jakarta.enterprise.inject.Vetoed static class Off { @Memoized int get() { return 1; } }
        @jakarta.inject.Singleton static class BoundByHand { @Memoized int get() { return 1; } }
      }
      """;

  @TempDir
  Path folder;

  private static String spring(String type, String otherwise) {
    return "Spring will create Beans." + type + " without its caches; add"
        + " curryleaf-spring-boot-starter to the compile class path, or " + otherwise;
  }

  private static String imported(String type) {
    return spring(
        type, "remove the stereotype and register MemoizedBeans_" + type + " with @Import");
  }

  private static String wrapped(String type, String wrapper) {
    return spring(
        type, "have a @Primary @Bean method return MemoizedBeans_" + wrapper + ".wrap(...)");
  }

  private static String cdi(String type) {
    return "CDI will create Scoped." + type + " without its caches; put MemoizedScoped_" + type
        + " in its place with the extension under \"CDI\" in Curryleaf's docs/setup.md, then"
        + " suppress this check";
  }

  private Build build() {
    return new Build(Toolchain.JAVAC, folder)
        .options("-Xlint:-processing,-classfile")
        .classPath(
            Build.locationOf(org.springframework.stereotype.Service.class),
            Build.locationOf(org.springframework.data.repository.Repository.class),
            Build.locationOf(jakarta.enterprise.context.Dependent.class),
            Build.locationOf(jakarta.inject.Singleton.class));
  }

  @Test
  void springWithoutTheStarter() throws IOException {
    Misuse.of(SPRING_BEANS)
        .note("class Rates", "unmanaged-bean", imported("Rates"))
        .note("class Composed", "unmanaged-bean", imported("Composed"))
        .note("interface Users", "unmanaged-bean", wrapped("Users", "Users"))
        .note("class Ldap", "unmanaged-bean", wrapped("Ldap", "Directory"))
        .check(build());
  }

  /** The starter is built after the processor, which knows only the name of this class of it. */
  @Test
  void theStarterHandlesSpringButNotCdi() throws IOException {
    Misuse.of(SPRING_BEANS, CDI_BEANS)
        .beside("package dev.curryleaf.spring; class CurryleafAutoConfiguration {}")
        .note("class Prices", "unmanaged-bean", cdi("Prices"))
        .note("class Helper", "unmanaged-bean", cdi("Helper"))
        .check(build());
  }
}
