package org.meshconv.openfoam;

import java.util.List;
import java.util.Optional;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;

/** OpenFOAM's polyMesh folders. */
public final class OpenFoamFormat implements Format {
  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public OpenFoamFormat() {}

  @Override
  public String name() {
    return "openfoam";
  }

  @Override
  public String description() {
    return "OpenFOAM case, its constant/polyMesh";
  }

  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public boolean isFolder() {
    return true;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FoamWriter.BINARY);
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new FoamReader());
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new FoamWriter());
  }
}
