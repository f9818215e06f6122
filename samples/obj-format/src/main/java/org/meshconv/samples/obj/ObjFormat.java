package org.meshconv.samples.obj;

import java.util.List;
import java.util.Optional;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;

/** The triangles of a Wavefront OBJ file. */
public final class ObjFormat implements Format {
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
  public boolean isText() {
    return true;
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new ObjReader());
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new ObjWriter());
  }
}
