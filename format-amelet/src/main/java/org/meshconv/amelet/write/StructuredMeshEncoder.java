package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.fit.GridsAndRest;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.structured.Rectilinear;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Report;

/** Encodes one rectilinear zone as a structured mesh, whose indices rise along x, y and z. */
final class StructuredMeshEncoder {
  /** The place of the zone in a mesh that has no other. */
  private static final int ONLY_ZONE = 0;

  /** Lets a box of cells grow along every axis. */
  private static final int NO_FIXED_AXIS = -1;

  private final StructuredZone source;
  private final Rectilinear axes;

  private StructuredMeshEncoder(StructuredZone source, Rectilinear axes) {
    this.source = source;
    this.axes = axes;
  }

  static void encode(GridsAndRest.Grid grid, NewMesh target, Report report) {
    target.group().attribute("type", "structured");
    addAxes(grid.axes().zone(), target);
    StructuredZone source = (StructuredZone) grid.alone().zones().get(ONLY_ZONE);
    StructuredMeshEncoder encoder = new StructuredMeshEncoder(source, grid.axes());
    GroupEncoder.forGrid(target.group(), encoder::addRows)
        .encode(
            grid.alone().groups().stream().map(encoder::withFacesForNodes).toList(),
            target.groupNames(),
            report);
  }

  private static void addAxes(CartesianZone zone, NewMesh target) {
    List<Doubles> values = List.of(zone.x(), zone.y(), zone.z());
    for (int axis = 0; axis < zone.dimension(); axis++) {
      NewObject grid = target.group().groupIfAbsent(Chapter.GRID);
      String path = target.path() + "/" + Chapter.GRID + "/" + Chapter.AXES.get(axis);
      target
          .tree()
          .addCoordinates(grid, path, values.get(axis).toArray(), values.get(axis).size())
          .attribute("floatingType", "vector")
          .attribute("physicalNature", "length")
          .attribute("unit", "meter");
    }
  }

  /** Replaces a boundary's lists of nodes by the faces that they stand for. */
  private Group withFacesForNodes(Group group) {
    List<Selection> parts = new ArrayList<>();
    for (Selection part : group.parts()) {
      if (group.isBoundary() && part instanceof Selection.Nodes listed) {
        parts.addAll(Grids.between(ONLY_ZONE, source, listed.nodes()));
      } else {
        parts.add(part);
      }
    }
    return group.withParts(parts);
  }

  private void addRows(Selection part, GroupRows rows) {
    if (part instanceof Selection.Nodes listed) {
      for (int node : listed.nodes().toArray()) {
        add(axes.place(Grids.place(source.size(), node)), rows.values(0));
      }
    } else if (part instanceof Selection.Elements cells) {
      Grids.cover(ONLY_ZONE, source, IntList.of(cells.elements()), NO_FIXED_AXIS)
          .forEach(box -> addBox(box, rows));
    } else if (part instanceof Selection.Sides sides) {
      Grids.boxes(ONLY_ZONE, source, sides.elements(), sides.sides())
          .forEach(box -> addBox(box, rows));
    } else {
      addBox((Selection.Box) part, rows);
    }
  }

  private void addBox(Selection.Box box, GroupRows rows) {
    IntList values = rows.values(box.dimension());
    if (box.dimension() == 0) {
      Grids.each(box.low(), box.high(), (i, j, k) -> add(axes.place(new Index(i, j, k)), values));
      return;
    }
    Index one = axes.place(box.low());
    Index other = axes.place(box.high());
    add(Grids.min(one, other), values);
    add(Grids.max(one, other), values);
    if (box.dimension() < 3) {
      rows.normals(box.dimension()).add(normal(box));
    }
  }

  /** Returns a face's normal, or an edge's own direction, such as "y-". */
  private String normal(Selection.Box box) {
    int signedAxis = axes.transform().get(Chapter.axisOfNormal(box));
    boolean against = box.reversed() != (signedAxis < 0);
    return Chapter.AXES.get(Math.abs(signedAxis) - 1) + (against ? "-" : "+");
  }

  private static void add(Index place, IntList values) {
    values.add(place.i());
    values.add(place.j());
    values.add(place.k());
  }
}
