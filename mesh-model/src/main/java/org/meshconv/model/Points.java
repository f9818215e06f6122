package org.meshconv.model;

/** The positions of a zone's nodes. Every coordinate is finite. */
public final class Points {
  /** The most nodes that one zone can hold. */
  public static final int MAX_COUNT = (Integer.MAX_VALUE - 8) / 3;

  private final double[] xyz;

  private Points(double[] xyz) {
    this.xyz = xyz;
  }

  private static void requireFiniteTriples(double[] xyz) {
    if (xyz.length % 3 != 0) {
      throw new BadInputException(xyz.length + " coordinates are not three for each node");
    }
    for (int index = 0; index < xyz.length; index++) {
      if (!Double.isFinite(xyz[index])) {
        throw new BadInputException(
            "coordinate "
                + "xyz".charAt(index % 3)
                + " of node "
                + (index / 3 + 1)
                + " is "
                + xyz[index]);
      }
    }
  }

  /**
   * Returns points from a copy of x, y and z of each node in turn.
   *
   * @throws BadInputException unless there are three finite coordinates for each node
   */
  public static Points of(double... xyz) {
    return adopt(xyz.clone());
  }

  /**
   * Takes an array over without copying it. The caller must not change it afterwards.
   *
   * @throws BadInputException unless there are three finite coordinates for each node
   */
  public static Points adopt(double[] xyz) {
    requireFiniteTriples(xyz);
    return new Points(xyz);
  }

  /** Returns the number of nodes. */
  public int size() {
    return xyz.length / 3;
  }

  /** Returns a node's coordinate along axis 0, 1 or 2. */
  public double get(int node, int axis) {
    return xyz[3 * node + axis];
  }

  /** Returns a node's position. */
  public Vector at(int node) {
    return Vector.at(xyz, node);
  }

  /** Returns x, y and z of each node in turn, in a new array. */
  public double[] toArray() {
    return xyz.clone();
  }
}
