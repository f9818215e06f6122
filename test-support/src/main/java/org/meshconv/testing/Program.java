package org.meshconv.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A program that has run to its end.
 *
 * @param status its exit status
 * @param out its standard output
 * @param err its standard error
 */
public record Program(int status, String out, String err) {
  /** The java command of the JVM that runs the tests. */
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs a command in a folder. */
  public static Program run(Path folder, Object... words) throws IOException, InterruptedException {
    Path out = Files.createTempFile("meshconv", ".out");
    Path err = Files.createTempFile("meshconv", ".err");
    try {
      int status =
          new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start()
              .waitFor();
      return new Program(
          status,
          new String(Files.readAllBytes(out), StandardCharsets.UTF_8),
          new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Skips the test unless a shell command succeeds. In CI every tool must be there. */
  public static void assume(String probe) throws InterruptedException {
    boolean present;
    try {
      present = run(Path.of("."), "sh", "-c", probe).status == 0;
    } catch (IOException e) {
      present = false;
    }
    assertThat(present || !Boolean.getBoolean("tools.required")).as(probe).isTrue();
    assumeTrue(present, probe);
  }

  /** Returns the standard output of a program that must have succeeded. */
  public String result() {
    assertThat(status).as(out + err).isZero();
    return out;
  }
}
