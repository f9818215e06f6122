package org.meshconv.gmsh;

import java.util.List;
import java.util.Optional;
import org.meshconv.gmsh.msh.MshAdvice;
import org.meshconv.gmsh.msh.MshSource;
import org.meshconv.gmsh.read.GmshReader;
import org.meshconv.gmsh.write.GmshWriter;
import org.meshconv.gmsh.write.WriteOptions;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;

/** The Gmsh format and its options. */
public final class GmshFormat implements Format {
  /**
   * The version to write: "4.1", which is the default, or "2.2". Parsing or writing with any other
   * throws an {@link IllegalArgumentException}.
   */
  public static final Option<String> VERSION = WriteOptions.VERSION;

  /** Whether to write the binary form, which is little-endian. The default is text. */
  public static final Option<Boolean> BINARY = WriteOptions.BINARY;

  /**
   * Whether reading makes a boundary {@code entity_N} of the faces on each entity that are in no
   * physical group.
   */
  public static final Option<Boolean> ENTITY_BOUNDARIES = MshAdvice.ENTITY_BOUNDARIES;

  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public GmshFormat() {}

  @Override
  public String name() {
    return MshSource.FORMAT;
  }

  @Override
  public String description() {
    return "Gmsh 1 to 4.1, ASCII or binary";
  }

  @Override
  public List<String> extensions() {
    return List.of(".msh");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VERSION, BINARY, ENTITY_BOUNDARIES);
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new GmshReader());
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new GmshWriter());
  }

  @Override
  public boolean isText() {
    return true;
  }
}
