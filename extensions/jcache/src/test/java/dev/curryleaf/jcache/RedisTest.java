package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two JVMs share results through a {@code redis-server} of the test's own, on loopback. */
@Tag("long")
final class RedisTest {
  private static final long MOST_SECONDS = 180;

  private final List<Process> started = new ArrayList<>();

  @TempDir
  Path folder;

  @AfterEach
  void stopEverything() throws InterruptedException {
    started.forEach(Process::destroyForcibly);
    for (Process process : started) {
      process.waitFor();
    }
  }

  @Test
  void twoJvmsShareResultsAndOutliveRedis() throws Exception {
    int port = freePort();
    Process redis = startRedis(port);
    Process first = startNode("first", port);
    Process second = startNode("second", port);

    assertThat(ask(first, "quote tea")).isEqualTo("[tea] by first, computed 1");
    assertThat(ask(first, "quote nothing")).isEqualTo("null, computed 2");
    assertThat(ask(second, "quote tea")).isEqualTo("[tea] by first, computed 0");
    assertThat(ask(second, "quote nothing")).isEqualTo("null, computed 0");

    assertThat(ask(first, "invalidate tea")).isEqualTo("done");
    assertThat(ask(second, "quote tea")).isEqualTo("[tea] by second, computed 1");
    assertThat(ask(first, "quote tea")).isEqualTo("[tea] by second, computed 2");

    assertThat(ask(second, "size")).isEqualTo("2");
    assertThat(ask(first, "clear")).isEqualTo("done");
    assertThat(ask(second, "size")).isEqualTo("0");
    assertThat(ask(second, "warnings")).isEqualTo("[]");

    redis.destroyForcibly().waitFor();
    assertThat(ask(second, "quote tea")).isEqualTo("[tea] by second, computed 2");
    assertThat(ask(second, "quote tea")).isEqualTo("[tea] by second, computed 3");
    assertThat(ask(second, "warnings")).contains("could not read from its cache");
    assertThat(ask(second, "invalidate tea")).contains("could not invalidate");
  }

  @Test
  void aJvmThatStartsBeforeRedisUsesItOnceItIsUp() throws Exception {
    int port = freePort();
    Process early = startNode("early", port);
    assertThat(ask(early, "quote tea")).isEqualTo("[tea] by early, computed 1");

    startRedis(port);
    assertThat(ask(early, "quote tea")).isEqualTo("[tea] by early, computed 2");
    assertThat(ask(early, "quote tea")).isEqualTo("[tea] by early, computed 2");
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      return socket.getLocalPort();
    }
  }

  private Process startRedis(int port) throws IOException {
    Process redis = start(
        "redis-server", "--bind", "127.0.0.1", "--port", Integer.toString(port), "--save", "");
    BufferedReader output = redis.inputReader(UTF_8);
    StringBuilder log = new StringBuilder();
    while (!log.toString().contains("Ready to accept connections")) {
      String line = output.readLine();
      assertWithMessage("Redis did not start:\n%s", log).that(line).isNotNull();
      log.append(line).append('\n');
    }
    return redis;
  }

  private Process startNode(String name, int port) throws IOException {
    return start(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-Djdk.net.hosts.file=" + Files.createTempFile(folder, "hosts", ""),
        "-classpath",
        System.getProperty("java.class.path"),
        RedisNode.class.getName(),
        name,
        Integer.toString(port));
  }

  /** A process is killed when its time is up, which ends any wait for its output. */
  private Process start(String... command) throws IOException {
    Process process = new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(ProcessBuilder.Redirect.appendTo(errors().toFile()))
        .start();
    started.add(process);
    CompletableFuture.delayedExecutor(MOST_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    return process;
  }

  private String ask(Process node, String request) throws IOException {
    node.getOutputStream().write((request + "\n").getBytes(UTF_8));
    node.getOutputStream().flush();
    String answer = node.inputReader(UTF_8).readLine();
    assertWithMessage("No answer to %s:\n%s", request, Files.readString(errors()))
        .that(answer)
        .isNotNull();
    return answer;
  }

  private Path errors() {
    return folder.resolve("errors.log");
  }
}
