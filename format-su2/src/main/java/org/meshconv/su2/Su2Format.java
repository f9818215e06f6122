package org.meshconv.su2;

import java.util.List;
import java.util.Optional;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;

/** SU2's native meshes. */
public final class Su2Format implements Format {
  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public Su2Format() {}

  @Override
  public String name() {
    return "su2";
  }

  @Override
  public String description() {
    return "SU2's native mesh, 2D and 3D";
  }

  @Override
  public List<String> extensions() {
    return List.of(".su2");
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new Su2Reader());
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new Su2Writer());
  }
}
