package dev.curryleaf.benchmarks.hitrate;

import com.google.common.base.Splitter;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tukaani.xz.XZInputStream;

/** A file of big-endian 32-bit keys, plain or ".xz", and the sizes to replay it at. */
record Trace(Path file, List<Integer> sizes) {
  private static final List<Integer> DEFAULT_SIZES = List.of(500, 2_000, 8_000);
  private static final Pattern WITH_SIZES =
      Pattern.compile("(.+):([1-9]\\d{0,8}(?:,[1-9]\\d{0,8})*)");

  /** Reads {@code FILE} or {@code FILE:500,1000,2000}. */
  static Trace parse(String argument) {
    Matcher parts = WITH_SIZES.matcher(argument);
    Trace trace = parts.matches()
        ? new Trace(
            Path.of(parts.group(1)),
            Splitter.on(',').splitToStream(parts.group(2)).map(Integer::valueOf).toList())
        : new Trace(Path.of(argument), DEFAULT_SIZES);
    if (!Files.isRegularFile(trace.file())) {
      throw new IllegalArgumentException(
          trace.file() + " is not a file. Give a trace as FILE, or with sizes as FILE:500,1000");
    }
    return trace;
  }

  Workload read() throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".xz")
            ? new XZInputStream(new BufferedInputStream(raw))
            : raw) {
      byte[] bytes = in.readAllBytes();
      if (bytes.length == 0 || bytes.length % Integer.BYTES != 0) {
        throw new IOException(
            file + " has " + bytes.length + " bytes, so it is not a trace of 32-bit keys");
      }
      IntBuffer keys = ByteBuffer.wrap(bytes).asIntBuffer();
      return new Workload(
          String.valueOf(file.getFileName()).replaceFirst("(\\.trace)?(\\.xz)?$", ""),
          IntStream.range(0, keys.limit()).map(keys::get));
    }
  }
}
