package org.meshconv.gmsh;

import java.io.IOException;
import java.nio.file.Path;
import org.meshconv.io.TextFiles;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.Options;

/** Reads .msh files. */
final class GmshReader implements MeshReader {
  private static final int HEAD = 1 << 12;

  @Override
  public boolean recognises(Path file) throws IOException {
    String head = TextFiles.head(file, HEAD);
    return !head.startsWith("\u2030HDF")
        && (head.stripLeading().startsWith("$Comment") || head.contains("$MeshFormat"));
  }

  @Override
  public String version(Path path) throws IOException {
    try (UnpackedFile plain = UnpackedFile.narrowed(path);
        MshFile file = new MshFile(plain.path())) {
      return new Parser(file, Context.of(Options.NONE)).header();
    }
  }

  @Override
  public Mesh read(Path path, Context context) throws IOException {
    try (UnpackedFile plain = UnpackedFile.narrowed(path);
        MshFile file = new MshFile(plain.path())) {
      return new Parser(file, context).read();
    }
  }
}
