package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the connected sides that are further apart than round-off. */
public final class Gaps {
  /**
   * A side that is not where the side behind it says.
   *
   * @param slot a small side of a mortar, or one of a pair
   * @param width how far its nodes are off, at most
   * @param isPeriodic whether it meets the other side by a shift
   */
  public record Gap(int slot, double width, boolean isPeriodic) {}

  private Gaps() {}

  /**
   * Returns the gaps that a mesh had before it was connected, the widest first. Its cells must have
   * one complete order. The sides of one periodicity must all be apart by one shift.
   */
  public static List<Gap> inSource(ConnectedMesh mesh) {
    List<Seam> seams = Seams.ofSource(mesh);
    if (seams.isEmpty()) {
      return List.of();
    }
    double[] xyz = mesh.flat().zone().points().toArray();
    return among(seams, xyz, Shifts.measure(seams, mesh.periodicities().size(), xyz));
  }

  static List<Gap> among(List<Seam> seams, double[] xyz, Shifts shifts) {
    double reach = 0;
    for (double coordinate : xyz) {
      reach = Math.max(reach, Math.abs(coordinate));
    }
    List<Gap> gaps = new ArrayList<>();
    for (Seam seam : seams) {
      double width = seam.gap(xyz, shifts);
      if (!Double.isFinite(width) || width > Tolerance.roundOff(reach, seam.amplification())) {
        gaps.add(new Gap(seam.slot(), width, seam.period() != 0));
      }
    }
    gaps.sort(Comparator.comparingDouble(Gap::width).reversed());
    return gaps;
  }
}
