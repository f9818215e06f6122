package org.meshconv.samples.obj;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;

/** Reads the triangles of a Wavefront OBJ file. */
public final class ObjFormat implements Format, MeshReader {
  /** OBJ has no signature, so a vertex is sought within so many bytes. */
  private static final int HEAD_BYTES = 1000;

  @Override
  public String name() {
    return "obj";
  }

  @Override
  public String description() {
    return "Wavefront OBJ, triangles only";
  }

  @Override
  public List<String> extensions() {
    return List.of(".obj");
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(this);
  }

  @Override
  public boolean recognises(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
          .lines()
          .anyMatch(line -> line.matches("v( +[-+.\\deE]+){3} *"));
    }
  }

  @Override
  public Mesh read(Path file, Context context) throws IOException {
    DoubleStream.Builder xyz = DoubleStream.builder();
    IntStream.Builder corners = IntStream.builder();
    List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
    for (int line = 0; line < lines.size(); line++) {
      String[] words = lines.get(line).strip().split("\\s+", -1);
      try {
        if (words[0].equals("v") && words.length == 4) {
          Arrays.stream(words, 1, 4).mapToDouble(Double::parseDouble).forEach(xyz);
        } else if (words[0].equals("f") && words.length == 4) {
          // A corner is vertex/texture/normal, and vertices count from 1.
          Arrays.stream(words, 1, 4)
              .mapToInt(word -> Integer.parseInt(word.split("/", -1)[0]) - 1)
              .forEach(corners);
        } else if (words[0].equals("v") || words[0].equals("f")) {
          throw new BadInputException("line " + (line + 1) + ": expected three values");
        } else if (!words[0].isEmpty() && !words[0].startsWith("#")) {
          // The code tells programs what was lost, and makes strict mode refuse the result.
          context.report().add(NoteCode.CONTENT_DROPPED, "the lines that begin with " + words[0]);
        }
      } catch (NumberFormatException e) {
        throw new BadInputException("line " + (line + 1) + ": expected a number", e);
      }
    }
    return new MeshBuilder(xyz.build().toArray())
        .cells(Shape.TRIANGLE, corners.build().toArray())
        .build();
  }
}
