package org.meshconv.gmsh;

import java.util.List;
import java.util.Optional;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;

/** The Gmsh format and its options. */
public final class GmshFormat implements Format {
  /** The version to write: "4.1", which is the default, or "2.2". */
  public static final Option<String> VERSION =
      Option.of(
          "msh-version",
          "4.1|2.2",
          "version of a Gmsh output (default: 4.1)",
          String.class,
          text -> {
            if (!text.equals("4.1") && !text.equals("2.2")) {
              throw new IllegalArgumentException("expected 4.1 or 2.2");
            }
            return text;
          });

  /** Whether to write the binary form. */
  public static final Option<Boolean> BINARY =
      Option.flag("binary", "write a Gmsh file in binary form");

  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public GmshFormat() {}

  @Override
  public String name() {
    return "gmsh";
  }

  @Override
  public String description() {
    return "Gmsh 2.2, 4.0 and 4.1, ASCII or binary";
  }

  @Override
  public List<String> extensions() {
    return List.of(".msh");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VERSION, BINARY);
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new GmshReader());
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new GmshWriter());
  }
}
