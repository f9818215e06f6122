package org.meshconv.fluent;

import java.util.List;
import java.util.Optional;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;

/** ANSYS Fluent's mesh and case files. */
public final class FluentFormat implements Format {
  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public FluentFormat() {}

  @Override
  public String name() {
    return "fluent";
  }

  @Override
  public String description() {
    return "ANSYS Fluent mesh or case, text or binary";
  }

  @Override
  public List<String> extensions() {
    return List.of(".cas", ".msh");
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new FluentReader());
  }
}
