package org.meshconv.ops.geometry;

/**
 * A quick test that spares most straight hexahedra the measuring of their Jacobian. It works on the
 * two ends of an edge at once, and has no branch that goes differently among sound cells.
 */
final class EvenHexahedra {
  // The parts of the first corner's determinant between which all lie. Their ratio is 0.35.
  private static final double LEAST = 0.595;
  private static final double MOST = 1.7;

  // The bits of a corner's place on the lattice that tell its end along each axis.
  private static final int ALONG_I = 1;
  private static final int ALONG_J = 2;
  private static final int ALONG_K = 4;

  private EvenHexahedra() {}

  /** Returns true only if the scaled Jacobian at the corners is at least 0.35. */
  static boolean isEven(double[] xyz, int[] nodes, int from) {
    double least = 0;
    double most = 0;
    for (int corner = 0; corner < 8; corner += 2) {
      int near = 3 * nodes[from + corner];
      int far = 3 * nodes[from + corner + ALONG_I];
      double nearX = xyz[near];
      double nearY = xyz[near + 1];
      double nearZ = xyz[near + 2];
      double farX = xyz[far];
      double farY = xyz[far + 1];
      double farZ = xyz[far + 2];
      // Seen from the upper end along just one of j and k, the other two edges change hands.
      double sign = corner == ALONG_J || corner == ALONG_K ? -1 : 1;
      double x = sign * (farX - nearX);
      double y = sign * (farY - nearY);
      double z = sign * (farZ - nearZ);

      int j = 3 * nodes[from + (corner ^ ALONG_J)];
      int k = 3 * nodes[from + (corner ^ ALONG_K)];
      double jx = xyz[j] - nearX;
      double jy = xyz[j + 1] - nearY;
      double jz = xyz[j + 2] - nearZ;
      double kx = xyz[k] - nearX;
      double ky = xyz[k + 1] - nearY;
      double kz = xyz[k + 2] - nearZ;
      double atNear = x * (jy * kz - jz * ky) + y * (jz * kx - jx * kz) + z * (jx * ky - jy * kx);

      j = 3 * nodes[from + (corner ^ ALONG_J) + ALONG_I];
      k = 3 * nodes[from + (corner ^ ALONG_K) + ALONG_I];
      jx = xyz[j] - farX;
      jy = xyz[j + 1] - farY;
      jz = xyz[j + 2] - farZ;
      kx = xyz[k] - farX;
      ky = xyz[k + 1] - farY;
      kz = xyz[k + 2] - farZ;
      double atFar = x * (jy * kz - jz * ky) + y * (jz * kx - jx * kz) + z * (jx * ky - jy * kx);

      if (corner == 0) {
        least = LEAST * atNear;
        most = MOST * atNear;
      }
      if (!(atNear > least && atNear < most && atFar > least && atFar < most)) {
        return false;
      }
    }
    return true;
  }
}
