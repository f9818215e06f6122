package org.meshconv.hopr.common;

/** The rows of BCType: the type, the curve, the state and the periodic index of each boundary. */
public final class BcType {
  public static final int COLUMNS = 4;

  /** The type of both halves of a periodic pair. */
  public static final int PERIODIC = 1;

  private BcType() {}
}
