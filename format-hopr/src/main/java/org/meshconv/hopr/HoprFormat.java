package org.meshconv.hopr;

import java.util.List;
import java.util.Optional;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshWriter;

/** The HOPR format and its options. */
public final class HoprFormat implements Format {
  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public HoprFormat() {}

  @Override
  public String name() {
    return "hopr";
  }

  @Override
  public String description() {
    return "HOPR mesh, for FLEXI and PICLas";
  }

  @Override
  public List<String> extensions() {
    return List.of(".h5");
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new HoprWriter());
  }
}
