package org.meshconv.cgns;

import java.util.List;
import java.util.Optional;
import org.meshconv.cgns.read.CgnsReader;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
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
    return List.of(BASE);
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new CgnsReader(BASE));
  }
}
