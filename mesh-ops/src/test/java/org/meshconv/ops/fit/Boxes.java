package org.meshconv.ops.fit;

import java.util.List;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.edit.ToPolyhedra;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/** Makes meshes of boxes for the tests of the forms. */
final class Boxes {
  private Boxes() {}

  /** Returns a block of so many cells a side that fills the unit cube from an x on. */
  static Zone cube(String name, int cells, double x) {
    return Meshes.grid(
        name,
        new Index(cells + 1, cells + 1, cells + 1),
        at -> at.times(1.0 / cells).plus(new Vector(x, 0, 0)));
  }

  /** Returns the boundary on the low or the high side of such a block, along an axis. */
  static Group side(String name, int zone, int cells, int axis, boolean high) {
    int[] from = {0, 0, 0};
    int[] to = {cells, cells, cells};
    from[axis] = high ? cells : 0;
    to[axis] = from[axis];
    return Group.boundary(
        name,
        Condition.UNSPECIFIED,
        List.of(new Selection.Box(zone, Index.of(from), Index.of(to), 2, !high)));
  }

  /** Returns the zones as polyhedra that share no node with those of another zone. */
  static Mesh polyhedra(Mesh mesh) {
    return ToPolyhedra.of(FlatMesh.of(mesh).mesh(), Context.of(Options.NONE));
  }
}
