package org.meshconv.cgns.source;

import java.util.List;
import org.meshconv.cgns.sids.Units;
import org.meshconv.model.Attachment;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.Companion;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * A unit of the coordinates other than the metre, for which no other format has a place.
 *
 * @param name CGNS's name for it
 * @param scale what the coordinates have been multiplied by since they were read
 */
public record LengthUnit(String name, double scale) implements Companion {
  /** No writer understands this alone: CGNS keeps its units with the {@link SourceTree}. */
  @Override
  public String format() {
    return "";
  }

  @Override
  public List<String> contents() {
    return Units.becomesMetres(name, scale) ? List.of() : List.of("the unit of length, " + name);
  }

  @Override
  public Attachment placed(Mesh before, Mesh after, double factor, Vector shift) {
    return new LengthUnit(name, scale * factor);
  }

  @Override
  public void reportLoss(Mesh mesh, Report report) {
    double metres = Units.metres(name);
    if (!contents().isEmpty()) {
      report.add(
          NoteCode.UNIT_DROPPED,
          "the unit of the coordinates, " + name + ": the result does not say it",
          Double.isNaN(metres) ? "" : "--scale " + metres + " gives metres");
    }
  }
}
