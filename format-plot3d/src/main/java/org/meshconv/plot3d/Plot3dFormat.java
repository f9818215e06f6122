package org.meshconv.plot3d;

import java.util.List;
import java.util.Optional;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;

/** Plot3D grids and their neutral map files. */
public final class Plot3dFormat implements Format {
  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public Plot3dFormat() {}

  @Override
  public String name() {
    return "plot3d";
  }

  @Override
  public String description() {
    return "Plot3D grid, with a neutral map file";
  }

  @Override
  public List<String> extensions() {
    return List.of(".xyz", ".x", ".p3d", ".p3dfmt");
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Layout.OPTION, Plot3dWriter.BINARY);
  }

  @Override
  public List<String> companions() {
    return List.of(MapReader.ENDING);
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new Plot3dReader());
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new Plot3dWriter());
  }
}
