package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A test's own {@code redis-server}, on a free loopback port, and the JVMs that use it. */
final class Processes {
  private static final long MOST_SECONDS = 400;

  final int port;

  /** For the JVMs that start from now on. */
  final List<String> jvmOptions = new ArrayList<>();

  private final Path folder;
  private final List<Process> started = new ArrayList<>();

  Processes(Path folder) throws IOException {
    this.folder = folder;
    try (ServerSocket socket =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      port = socket.getLocalPort();
    }
  }

  Process startRedis() throws IOException {
    Process redis = start(List.of(
        "redis-server", "--bind", "127.0.0.1", "--port", Integer.toString(port), "--save", ""));
    BufferedReader output = redis.inputReader(UTF_8);
    StringBuilder log = new StringBuilder();
    while (!log.toString().contains("Ready to accept connections")) {
      String line = output.readLine();
      assertWithMessage("Redis did not start:\n%s", log).that(line).isNotNull();
      log.append(line).append('\n');
    }
    return redis;
  }

  /** Starts a {@link RedisNode}, and returns the way to ask it. */
  Application startNode(List<Path> classesFirst, String... arguments) throws IOException {
    List<String> classPath = new ArrayList<>();
    classesFirst.forEach(classes -> classPath.add(classes.toString()));
    classPath.add(System.getProperty("java.class.path"));
    List<String> command = new ArrayList<>(List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-Djdk.net.hosts.file=" + Files.createTempFile(folder, "hosts", ""),
        "-classpath",
        String.join(File.pathSeparator, classPath),
        RedisNode.class.getName(),
        Integer.toString(port)));
    command.addAll(1, jvmOptions);
    command.addAll(List.of(arguments));
    Process node = start(command);
    return request -> ask(node, request);
  }

  void stopAll() throws InterruptedException {
    started.forEach(Process::destroyForcibly);
    for (Process process : started) {
      process.waitFor();
    }
  }

  /** A process is killed when its time is up, which ends any wait for its output. */
  private Process start(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(ProcessBuilder.Redirect.appendTo(errors().toFile()))
        .start();
    started.add(process);
    CompletableFuture.delayedExecutor(MOST_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    return process;
  }

  private String ask(Process node, String request) {
    try {
      node.getOutputStream().write((request + "\n").getBytes(UTF_8));
      node.getOutputStream().flush();
      String answer = node.inputReader(UTF_8).readLine();
      assertWithMessage("No answer to %s:\n%s", request, Files.readString(errors()))
          .that(answer)
          .isNotNull();
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path errors() {
    return folder.resolve("errors.log");
  }
}
