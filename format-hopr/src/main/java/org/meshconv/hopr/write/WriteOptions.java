package org.meshconv.hopr.write;

import org.meshconv.spi.Option;

/** The writer's options, which the format publishes. */
public final class WriteOptions {
  public static final Option<Boolean> FEM =
      Option.flag("fem", "add the FEM edge and vertex arrays to a HOPR file");

  public static final Option<Boolean> IJK =
      Option.flag("ijk", "add Elem_IJK to a HOPR file, for FLEXI's averaging and FFT tools");

  private WriteOptions() {}
}
