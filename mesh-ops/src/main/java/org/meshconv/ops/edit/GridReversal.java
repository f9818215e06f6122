package org.meshconv.ops.edit;

import java.util.Arrays;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.structured.Grids;

/**
 * Lets one index of a structured zone run the other way, and renumbers whatever refers to it.
 *
 * @param grid the zone as it was
 * @param axis the index, from 0
 */
record GridReversal(StructuredZone grid, int axis) {
  StructuredZone zone() {
    if (grid instanceof CartesianZone box) {
      return new CartesianZone(
          grid.name(), lines(box.x(), 0), lines(box.y(), 1), lines(box.z(), 2));
    }
    Points points = Grids.points(grid);
    double[] xyz = new double[3 * points.size()];
    for (int node = 0; node < points.size(); node++) {
      points.at(node(node)).store(xyz, node);
    }
    return new CurvilinearZone(grid.name(), grid.size(), Points.adopt(xyz));
  }

  private Doubles lines(Doubles old, int along) {
    double[] lines = new double[old.size()];
    Arrays.setAll(lines, at -> old.get(along == axis ? lines.length - 1 - at : at));
    return Doubles.adopt(lines);
  }

  Field field(Field field) {
    int count = field.values().size() / field.components();
    return Selections.resampled(
        field, count, field.location() == Field.Location.NODE ? this::node : this::cell);
  }

  /** Returns the same nodes, cells or sides. Edges turn if they are those of a plane mesh. */
  Selection selection(Selection part, boolean plane) {
    if (part instanceof Selection.Nodes listed) {
      return new Selection.Nodes(part.zone(), listed.nodes().map(this::node));
    } else if (part instanceof Selection.Elements listed) {
      return new Selection.Elements(part.zone(), listed.elements().map(this::cell));
    } else if (part instanceof Selection.Sides listed) {
      return new Selection.Sides(
          part.zone(), listed.elements().map(this::cell), listed.sides().map(this::side));
    }
    Selection.Box box = (Selection.Box) part;
    boolean extendsAlong = box.low().get(axis) != box.high().get(axis);
    boolean turns =
        switch (box.dimension()) {
          case 1 -> extendsAlong != plane;
          case 2 -> !extendsAlong && grid.dimension() == 3;
          default -> false;
        };
    Index one = image(grid.size(), box.low());
    Index other = image(grid.size(), box.high());
    return new Selection.Box(
        part.zone(),
        Grids.min(one, other),
        Grids.max(one, other),
        box.dimension(),
        box.reversed() != turns);
  }

  /** Returns an interface from this zone to another that is reversed too. */
  Link.Blocks link(Link.Blocks patch, GridReversal donor) {
    int[] transform = new int[3];
    for (int here = 0; here < 3; here++) {
      int there = patch.transform().get(here);
      transform[here] = (here == axis) == (Math.abs(there) - 1 == donor.axis) ? there : -there;
    }
    return new Link.Blocks(
        patch.name(),
        patch.zone(),
        image(grid.size(), patch.begin()),
        image(grid.size(), patch.end()),
        patch.donor(),
        donor.image(donor.grid.size(), patch.donorBegin()),
        Index.of(transform),
        patch.motion());
  }

  private int side(int side) {
    int outward = Grids.outward(grid.dimension(), side);
    return Math.abs(outward) - 1 == axis ? Grids.side(grid.dimension(), axis, outward < 0) : side;
  }

  private int node(int node) {
    return offset(grid.size(), node);
  }

  private int cell(int cell) {
    return offset(grid.cells(), cell);
  }

  private int offset(Index size, int offset) {
    Index at = image(size, Grids.place(size, offset));
    return size.offset(at.i(), at.j(), at.k());
  }

  private Index image(Index size, Index at) {
    return Grids.with(at, axis, size.get(axis) - 1 - at.get(axis));
  }
}
