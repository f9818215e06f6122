package org.meshconv.convert.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.Release;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.model.Mesh;
import org.meshconv.testing.Program;

/** Runs command lines in this JVM. A word that begins with @ is a file in the folder. */
record Shell(Path folder) {
  Program run(String line) {
    return run(line, Formats::load);
  }

  /** Runs with other formats. What is printed names the folder's files without the folder. */
  Program run(String line, Supplier<Formats> formats) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Arrays.stream(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    ExitStatus status = Main.run(words, new Console(printing(out), printing(err), null), formats);
    return new Program(status.code(), text(out), text(err));
  }

  /** Writes a mesh into the folder. */
  void write(String name, Mesh mesh) {
    MeshConv.create().write(mesh, folder.resolve(name));
  }

  Mesh read(String name) {
    return MeshConv.create().read(folder.resolve(name));
  }

  /** Copies files of the release into the folder. */
  void copyReleased(String... names) throws IOException {
    for (String name : names) {
      Files.copy(Release.file(name), folder.resolve(name));
    }
  }

  static PrintStream printing(ByteArrayOutputStream bytes) {
    return new PrintStream(bytes, true, StandardCharsets.UTF_8);
  }

  private String text(ByteArrayOutputStream bytes) {
    return bytes
        .toString(StandardCharsets.UTF_8)
        .replace(folder + folder.getFileSystem().getSeparator(), "")
        .replace(System.lineSeparator(), "\n");
  }
}
