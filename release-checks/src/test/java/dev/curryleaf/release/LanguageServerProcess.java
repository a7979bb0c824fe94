package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Starts the Eclipse language server that {@code .ci/language-server} has installed. */
final class LanguageServerProcess {
  private LanguageServerProcess() {}

  /** Starts it on this JDK, with all its state in the folder, and with no host name but its own. */
  static Process start(Path state) throws IOException {
    Path home = home();
    Path configuration = Files.createDirectories(state.resolve("configuration"));
    Files.copy(
        home.resolve("config_" + platform()).resolve("config.ini"),
        configuration.resolve("config.ini"));
    Path hosts = Files.writeString(state.resolve("hosts"), "127.0.0.1 localhost\n");
    // Without a fresh list of Gradle's versions, the server tries to download one.
    Path gradle = Files.createDirectories(state.resolve("cache/tooling/gradle"));
    Files.writeString(gradle.resolve("versions.json"), "[]");

    ProcessBuilder server = new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-Xmx1g",
        // Standard output carries the protocol.
        "-Xlog:disable",
        "--add-modules=ALL-SYSTEM",
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.util=ALL-UNNAMED",
        "-Declipse.application=org.eclipse.jdt.ls.core.id1",
        "-Declipse.product=org.eclipse.jdt.ls.core.product",
        "-Djdk.net.hosts.file=" + hosts,
        "-Duser.home=" + state,
        // Lets its Maven use a file of the local repository whichever remote one it came from.
        "-Daether.enhancedLocalRepository.trackingFilename=untracked",
        "-jar",
        launcher(home).toString(),
        "-configuration",
        configuration.toString(),
        "-data",
        state.resolve("workspace").toString());
    server.environment().put("XDG_CACHE_HOME", state.resolve("cache").toString());
    return server.redirectError(state.resolve("stderr.txt").toFile()).start();
  }

  private static Path home() {
    String caches =
        System.getenv().getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache");
    Path home = Path.of(caches, "curryleaf", "language-server");
    assertWithMessage("a language server in %s; install it with .ci/language-server", home)
        .that(Files.exists(home.resolve("version")))
        .isTrue();
    return home;
  }

  private static Path launcher(Path home) throws IOException {
    return Folders.filesUnder(home.resolve("plugins"), ".jar").stream()
        .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
        .findFirst()
        .orElseThrow();
  }

  private static String platform() {
    String name = System.getProperty("os.name");
    return name.startsWith("Mac") ? "mac" : name.startsWith("Windows") ? "win" : "linux";
  }
}
