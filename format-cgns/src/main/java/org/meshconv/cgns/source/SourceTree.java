package org.meshconv.cgns.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meshconv.cgns.tree.Snapshot;
import org.meshconv.io.Reports;
import org.meshconv.model.Attachment;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.Companion;
import org.meshconv.spi.Report;

/**
 * The whole tree of the file that a mesh came from.
 *
 * @param tree the tree
 * @param base the path of the base that was read
 * @param origins what the mesh has of it
 * @param scale what the positions have been multiplied by since
 * @param shift what has then been added to them
 * @param faults the notes on what could not be loaded, for a writer of the tree
 * @param leftovers the notes on what the mesh does not have of the tree, for any other writer
 * @param units the units of the coordinates, other than the metre
 */
public record SourceTree(
    Snapshot tree,
    String base,
    Origins origins,
    double scale,
    Vector shift,
    Report faults,
    Report leftovers,
    List<String> units)
    implements Companion {
  @Override
  public String format() {
    return "cgns";
  }

  @Override
  public List<String> contents() {
    List<String> contents = new ArrayList<>();
    for (Report.Note note : leftovers.notes()) {
      if (note.kind() == Report.Kind.DROPPED) {
        contents.add(leftovers.findingOf(note));
      }
    }
    units.forEach(unit -> contents.addAll(new LengthUnit(unit, scale).contents()));
    return contents;
  }

  @Override
  public Attachment renamed(Map<String, String> names) {
    return new SourceTree(
        tree, base, origins.renamed(names), scale, shift, faults, leftovers, units);
  }

  @Override
  public Attachment placed(Mesh before, Mesh after, double factor, Vector by) {
    return new SourceTree(
        tree,
        base,
        origins.placed(before, after, factor, by),
        scale * factor,
        shift.times(factor).plus(by),
        faults,
        leftovers,
        units);
  }

  /** Returns whether the mesh has been scaled or shifted. */
  public boolean isPlaced() {
    return scale != 1 || shift.length() > 0;
  }

  @Override
  public void reportLoss(Mesh mesh, Report report) {
    Reports.copy(leftovers, report);
    units.forEach(unit -> new LengthUnit(unit, scale).reportLoss(mesh, report));
  }
}
