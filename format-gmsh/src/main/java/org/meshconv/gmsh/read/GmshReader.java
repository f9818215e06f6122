package org.meshconv.gmsh.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.meshconv.io.TextFiles;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.Report;

/** Reads .msh files. */
public final class GmshReader implements MeshReader {
  private static final int HEAD_BYTES = 1 << 12;

  /** How an HDF5 file starts when it is read as text. One may hold a .msh file as a string. */
  private static final String HDF5_SIGNATURE = "\u2030HDF";

  @Override
  public boolean recognises(Path file) throws IOException {
    String head = TextFiles.head(file, HEAD_BYTES);
    return !head.startsWith(HDF5_SIGNATURE)
        && (Stream.of("$Comment", "$NOD", "$NOE").anyMatch(head.stripLeading()::startsWith)
            || head.contains("$MeshFormat"));
  }

  @Override
  public String version(Path path) throws IOException {
    try (UnpackedFile unpacked = UnpackedFile.narrowed(path);
        MshInput file = MshInput.open(unpacked.path())) {
      return MshHeader.read(file, new Report()).describe();
    }
  }

  @Override
  public Mesh read(Path path, Context context) throws IOException {
    try (UnpackedFile unpacked = UnpackedFile.narrowed(path);
        MshInput file = MshInput.open(unpacked.path())) {
      return MshParser.parse(file, context);
    }
  }
}
