package org.meshconv.cgns;

import java.util.List;
import java.util.Optional;
import org.meshconv.cgns.read.CgnsReader;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;

/** The CGNS format and its options. */
public final class CgnsFormat implements Format {
  /** The base to read, by name or by its number from 1. The default is the first. */
  public static final Option<String> BASE =
      Option.of(
          "base",
          "NAME",
          "read this CGNS base, by name or number (default: the first)",
          String.class,
          text -> text);

  /**
   * The container to write. By default a conversion writes HDF5, and a rewrite keeps the input's.
   */
  public static final Option<Container> CONTAINER =
      Option.choice(
          "cgns-container",
          "container of a CGNS output (default: hdf5; a rewrite keeps the input's)",
          Container.class);

  /**
   * The version to write: "3.3" for the interlaced layout, or "4.0" to "4.9". The default is 4.2.
   */
  public static final Option<String> VERSION =
      Option.of(
          "cgns-version",
          "V",
          "write CGNS 3.3, with interlaced sections, or 4.x (default: 4.2)",
          String.class,
          text -> {
            if (!text.matches("3\\.3|4(\\.[0-9])?")) {
              throw new IllegalArgumentException("expected 3.3, or 4.0 to 4.9");
            }
            return text;
          });

  /** Whether to write standard cells as NGON_n and NFACE_n. */
  public static final Option<Boolean> POLYHEDRA =
      Option.flag("polyhedra", "write all cells to CGNS as NGON_n and NFACE_n");

  /** Whether to find and write the 1-to-1 interfaces of zones that touch. */
  public static final Option<Boolean> CONNECT_BLOCKS =
      Option.flag(
          "connect-blocks",
          "find the 1-to-1 interfaces of zones that touch, and write them to CGNS");

  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public CgnsFormat() {}

  @Override
  public String name() {
    return "cgns";
  }

  @Override
  public String description() {
    return "CGNS 1.1 to 4.x, HDF5 or ADF";
  }

  @Override
  public List<String> extensions() {
    return List.of(".cgns");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BASE, VERSION, CONTAINER, POLYHEDRA, CONNECT_BLOCKS);
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new CgnsReader(BASE));
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new CgnsWriter());
  }
}
