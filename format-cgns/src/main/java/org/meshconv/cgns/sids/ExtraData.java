package org.meshconv.cgns.sids;

/** The names under which a file keeps what meshconv knows of a group and CGNS cannot say. */
public final class ExtraData {
  /** The UserDefinedData_t that holds the arrays. */
  public static final String NODE = "meshconv";

  /** The array with a boundary's code: its type, curve, state and periodic index. */
  public static final String CODE = "BCType";

  public static final int CODE_LENGTH = 4;

  /** The array with the group's number. */
  public static final String NUMBER = "Number";

  /**
   * The array, below a patch or a subregion of a block, with what its range does not say: the
   * dimension of its elements, and 1 or -1 for whether they point along or against their index.
   */
  public static final String DIRECTION = "Direction";

  private ExtraData() {}
}
