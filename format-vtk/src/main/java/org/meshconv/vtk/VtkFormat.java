package org.meshconv.vtk;

import java.util.List;
import java.util.Optional;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.vtk.read.VtuReader;

/** The VTU format. */
public final class VtkFormat implements Format {
  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public VtkFormat() {}

  @Override
  public String name() {
    return "vtu";
  }

  @Override
  public String description() {
    return "VTK unstructured grid, for ParaView";
  }

  @Override
  public List<String> extensions() {
    return List.of(".vtu");
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new VtuReader());
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new VtuWriter());
  }
}
