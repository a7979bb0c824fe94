package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.cache.Cache;
import javax.tools.ToolProvider;

/**
 * The application in src/test/resources/shop, with one of its models and a release of the store.
 */
enum Deployment {
  V1_ON_RELEASED_STORE("shop/v1", "frozen-0.1.0"),
  V1("shop/v1"),
  V2("shop/v2");

  private static final Path SOURCES = Path.of("src/test/resources");
  private static final Map<String, Path> COMPILED = new ConcurrentHashMap<>();

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
  private final List<String> folders;

  Deployment(String... folders) {
    this.folders = List.of(folders);
  }

  /** What goes before the tests' own class path. */
  List<Path> classPath() {
    return folders.stream()
        .map(folder -> COMPILED.computeIfAbsent(folder, Deployment::compile))
        .toList();
  }

  /** A new class loader, which prefers its own classes as a container's does. */
  ClassLoader load() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path folder : classPath()) {
      urls.add(folder.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader()) {
      @Override
      protected synchronized Class<?> loadClass(String name, boolean resolve)
          throws ClassNotFoundException {
        if (findResource(name.replace('.', '/') + ".class") == null) {
          return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
      }
    };
  }

  Application start(Cache<String, Object> cache, String version) throws Exception {
    return start(load(), cache, version);
  }

  @SuppressWarnings("unchecked") // Shop declares it.
  static Application start(ClassLoader loader, Cache<String, Object> cache, String version)
      throws ReflectiveOperationException {
    UnaryOperator<String> shop = loader
        .loadClass("shop.Shop")
        .asSubclass(UnaryOperator.class)
        .getConstructor(Cache.class, String.class)
        .newInstance(cache, version);
    return shop::apply;
  }

  private static Path compile(String folder) {
    try (Stream<Path> files = Files.list(SOURCES.resolve(folder))) {
      Path classes = Files.createTempDirectory(Path.of("target"), "deployment").toAbsolutePath();
      List<String> arguments =
          new ArrayList<>(List.of("-d", classes.toString(), "-encoding", "UTF-8"));
      if (folder.startsWith("shop")) {
        arguments.addAll(List.of("-proc:full", SOURCES.resolve("shop/Shop.java").toString()));
      } else {
        arguments.add("-proc:none");
      }
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
      ByteArrayOutputStream output = new ByteArrayOutputStream();
      int status = ToolProvider.getSystemJavaCompiler()
          .run(null, output, output, arguments.toArray(String[]::new));
      assertWithMessage(output.toString(UTF_8)).that(status).isEqualTo(0);
      return classes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
