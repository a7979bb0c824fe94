package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The frozen programs still work once ProGuard has shrunk, optimized and renamed all of them. */
@Tag("long")
final class ProGuardIT {
  private static final Path RUNTIME =
      Library.RUNTIME.packaged(".jar").toAbsolutePath().normalize();

  @TempDir
  static Path shared;

  @TempDir
  Path folder;

  static List<Path> releases() throws IOException {
    return Folders.in(Path.of("frozen"));
  }

  /** Not every JDK comes with the jmod files that ProGuard is usually given. */
  @BeforeAll
  static void copyJavaBase() throws IOException {
    Path module = Path.of(URI.create("jrt:/java.base"));
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(shared.resolve("java.base.jar")))) {
      jar.setLevel(Deflater.NO_COMPRESSION);
      for (Path file : Folders.filesUnder(module.resolve("java"), ".class")) {
        jar.putNextEntry(new ZipEntry(module.relativize(file).toString()));
        Files.copy(file, jar);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void withTheRulesInTheJar(Path release) throws Exception {
    String rules = "-include 'jar:" + RUNTIME.toUri() + "!/META-INF/proguard/curryleaf.pro'";

    assertThat(transcriptOf(shrink(release, rules)))
        .isEqualTo(Files.readString(release.resolve("expected.txt")));
  }

  @Test
  void theRulesAreNeeded() throws Exception {
    Path shrunk = shrink(releases().get(0), "-dontwarn\n-dontoptimize");

    assertThat(assertThrows(InvocationTargetException.class, () -> transcriptOf(shrunk)))
        .hasCauseThat()
        .isInstanceOf(LinkageError.class);
  }

  private Path shrink(Path release, String rules) throws IOException, InterruptedException {
    Path classes = folder.resolve("classes");
    Javac.compile(release, classes, "-proc:none");
    Path shrunk = folder.resolve("shrunk.jar");
    Path configuration = Files.writeString(folder.resolve("app.pro"), """
        -injars '%s'
        -injars '%s'(!META-INF/**,!module-info.class)
        -outjars '%s'
        -libraryjars '%s'
        -keep public class frozen.Main { public static java.lang.String run(); }
        -repackageclasses
        -allowaccessmodification
        %s
        """.formatted(
            classes, RUNTIME, shrunk, shared.resolve("java.base.jar"), rules));
    // In a process of its own, as it ends by exiting the JVM.
    Process proGuard = new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            "proguard.ProGuard",
            "@" + configuration)
        .redirectErrorStream(true)
        .start();
    String output = new String(proGuard.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertWithMessage("%s", output).that(proGuard.waitFor()).isEqualTo(0);
    return shrunk;
  }

  private static Object transcriptOf(Path jar) throws Exception {
    URL[] path = {jar.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      return loader.loadClass("frozen.Main").getMethod("run").invoke(null);
    }
  }
}
