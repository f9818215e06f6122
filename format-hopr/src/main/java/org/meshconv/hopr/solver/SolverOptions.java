package org.meshconv.hopr.solver;

import java.nio.file.Path;
import org.meshconv.spi.Option;

/** The options that fit a HOPR file to the solver that will read it. */
public final class SolverOptions {
  public static final Option<SolverProfile> SOLVER =
      Option.choice(
          "solver",
          "use this solver's boundary types, and accept only a mesh that it can run",
          SolverProfile.class);

  public static final Option<Path> LIKE =
      Option.of(
          "like",
          "OLD_mesh.h5",
          "give a HOPR file the element order and local axes of an old one, for a restart",
          Path.class,
          Path::of);

  private SolverOptions() {}
}
