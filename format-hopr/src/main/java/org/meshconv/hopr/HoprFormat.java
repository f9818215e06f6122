package org.meshconv.hopr;

import java.util.List;
import java.util.Optional;
import org.meshconv.hopr.read.HoprReader;
import org.meshconv.hopr.solver.SolverOptions;
import org.meshconv.hopr.write.HoprWriter;
import org.meshconv.hopr.write.WriteOptions;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;

/** The HOPR format and its options. */
public final class HoprFormat implements Format {
  /**
   * Whether to write the FEM edge and vertex arrays. They are also written if the source had them.
   */
  public static final Option<Boolean> FEM = WriteOptions.FEM;

  /** Whether to write Elem_IJK, which ranks the elements along x, y and z. */
  public static final Option<Boolean> IJK = WriteOptions.IJK;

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
  public List<Option<?>> options() {
    return List.of(SolverOptions.SOLVER, SolverOptions.LIKE, FEM, IJK);
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(new HoprReader());
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(new HoprWriter());
  }
}
