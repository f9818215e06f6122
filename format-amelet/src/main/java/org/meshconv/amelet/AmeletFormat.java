package org.meshconv.amelet;

import java.util.List;
import java.util.Optional;
import org.meshconv.amelet.common.OriginalMeshes;
import org.meshconv.amelet.read.AmeletReader;
import org.meshconv.amelet.read.MeshChoice;
import org.meshconv.amelet.write.AmeletWriter;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/** The Amelet-HDF format and its options. */
public final class AmeletFormat implements Format {
  /**
   * The meshes to read: a mesh's or a mesh group's path or name, with * and ?. The default is all.
   */
  public static final Option<String> MESH = MeshChoice.OPTION;

  /** The width of the coordinates to write. The default is single precision. */
  public static final Option<Precision> PRECISION =
      Option.choice(
          "precision",
          "coordinates of an Amelet output (default: single, as its reference library needs)",
          Precision.class);

  /** Whether to leave out the meshLinks that would stand for the connections of another format. */
  public static final Option<Boolean> NO_MESH_LINKS = AmeletWriter.NO_MESH_LINKS;

  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public AmeletFormat() {}

  @Override
  public String name() {
    return OriginalMeshes.FORMAT;
  }

  @Override
  public String description() {
    return "Amelet-HDF, the mesh category";
  }

  @Override
  public List<String> extensions() {
    return List.of(".ah5");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MESH, PRECISION, NO_MESH_LINKS);
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new AmeletReader());
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new AmeletWriter(AmeletFormat::wantsDoublePrecision));
  }

  private static boolean wantsDoublePrecision(Options options) {
    return options.get(PRECISION).orElse(Precision.SINGLE) == Precision.DOUBLE;
  }
}
