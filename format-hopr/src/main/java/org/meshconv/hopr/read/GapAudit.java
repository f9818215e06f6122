package org.meshconv.hopr.read;

import java.util.function.Consumer;
import org.meshconv.io.Phrases;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Gaps;
import org.meshconv.ops.connect.Sides;
import org.meshconv.spi.Fault;

/** Finds the connected sides of a HOPR file that do not agree to round-off. */
final class GapAudit {
  private GapAudit() {}

  static void run(ConnectedMesh connected, Consumer<Fault> faults) {
    Sides sides = connected.sides();
    for (Gaps.Gap gap : Gaps.inSource(connected)) {
      String detail = sides.describe(gap.slot()) + " is " + Phrases.number(gap.width()) + " off";
      int element = connected.cells().element(sides.cell(gap.slot()));
      faults.accept(new Fault(kind(gap, sides), detail, element));
    }
  }

  private static String kind(Gaps.Gap gap, Sides sides) {
    String where = "neighbours";
    if (sides.mortar(gap.slot()) != null) {
      where = "small mortar sides and their big side";
    } else if (gap.isPeriodic()) {
      where = "periodic sides";
    }
    return "gaps between " + where + " (converting the file to HOPR again closes them)";
  }
}
