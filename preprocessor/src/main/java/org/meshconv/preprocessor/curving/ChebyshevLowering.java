package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.UniformMesh;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Chebyshev;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.spi.Context;

/**
 * Lowers the order of quadrilaterals by their values at the new order's Chebyshev-Lobatto points,
 * which follows a curve more closely than the values at the new nodes do.
 */
public final class ChebyshevLowering {
  private ChebyshevLowering() {}

  /** Returns the mesh at an order, which may also be its own or a higher one. */
  public static Mesh to(int order, Mesh source, Context context) {
    if (order >= source.order()) {
      return source;
    }
    UniformMesh fine = UniformMesh.atOwnOrder(source, context);
    UniformMesh coarse = UniformMesh.at(order, fine.mesh(), context);
    ElementType type = ElementType.of(Shape.QUADRILATERAL, order);
    ElementType fineType = ElementType.of(Shape.QUADRILATERAL, fine.order());
    double[] fineXyz = fine.zone().points().toArray();
    double[] xyz = coarse.zone().points().toArray();
    List<Weights> samples = new ArrayList<>();
    for (int node = 0; node < type.nodeCount(); node++) {
      int[] at = type.position(node);
      samples.add(
          Weights.at(
              fineType,
              new Vector(Chebyshev.point(at[0], order), Chebyshev.point(at[1], order), 0)));
    }
    for (int cell : Elements.ofDimension(fine.zone(), 2).toArray()) {
      int[] fineNodes = Elements.nodes(fine.zone(), cell);
      List<Vector> values =
          samples.stream().map(sample -> sample.position(fineXyz, fineNodes, 0)).toList();
      int[] nodes = Elements.nodes(coarse.zone(), cell);
      for (int node = 0; node < nodes.length; node++) {
        Vector at = Basis.reference(type, node);
        List<Vector> column = new ArrayList<>();
        for (int row = 0; row <= order; row++) {
          column.add(
              Chebyshev.interpolate(
                  values.subList(row * (order + 1), (row + 1) * (order + 1)), at.x()));
        }
        Chebyshev.interpolate(column, at.y()).store(xyz, nodes[node]);
      }
    }
    return coarse.movedTo(xyz).mesh();
  }
}
