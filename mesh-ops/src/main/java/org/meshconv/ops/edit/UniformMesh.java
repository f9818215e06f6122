package org.meshconv.ops.edit;

import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.spi.Context;

/**
 * A joined mesh of standard shapes that all have one complete order. The operations that work
 * element by element start from it.
 */
public final class UniformMesh extends JoinedMesh {
  private UniformMesh(FlatMesh uniform) {
    super(uniform);
  }

  /** Brings a mesh to this form, at the highest order that it has. */
  public static UniformMesh atOwnOrder(Mesh mesh, Context context) {
    return at(mesh.order(), mesh, context);
  }

  /** Brings a mesh to this form, at an order. */
  public static UniformMesh at(int order, Mesh mesh, Context context) {
    Mesh standard = Polyhedra.occurIn(mesh) ? StandardCells.of(mesh, context).mesh() : mesh;
    if (OrderChange.has(order, standard)) {
      return new UniformMesh(JoinedMesh.join(standard, context));
    }
    return new UniformMesh(OrderChange.interpolated(order, standard, context));
  }
}
