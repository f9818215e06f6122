package org.meshconv.ops.prepare;

import java.util.List;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.Flatten;
import org.meshconv.ops.Joined;
import org.meshconv.ops.OrderChange;
import org.meshconv.ops.Polyhedra;
import org.meshconv.ops.StandardCells;
import org.meshconv.spi.Context;

/** The starting point of the operations that work element by element. */
public final class Plain {
  private Plain() {}

  /** Returns the mesh's plain form, with standard shapes that all have one complete order. */
  public static Mesh of(Mesh mesh, Context context) {
    return at(mesh.order(), mesh, context);
  }

  /** Like {@link #of}, at a given order. */
  public static Mesh at(int order, Mesh mesh, Context context) {
    Mesh standard = Polyhedra.occurIn(mesh) ? StandardCells.of(mesh, context) : mesh;
    Mesh raised = OrderChange.to(order, standard, context);
    return raised.equals(standard) ? Joined.of(standard, context) : raised;
  }

  /** Returns a plain mesh with the same elements at other positions. */
  public static Mesh moved(Mesh plain, double[] xyz) {
    UnstructuredZone zone = Flatten.zone(plain);
    return new Mesh(
        List.of(new UnstructuredZone(zone.name(), Points.adopt(xyz), zone.blocks())),
        plain.groups(),
        plain.links(),
        plain.fields(),
        plain.attachments());
  }
}
