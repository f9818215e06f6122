package org.meshconv.ops.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.DerivedMeshBuilder;
import org.meshconv.ops.flat.NodeValues;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Context;

/**
 * Cuts each straight pyramid into two tetrahedra, through the lowest corner of its base. A base
 * that a hexahedron or a prism shares cannot be cut, so the mesh must have none of those.
 */
public final class PyramidSplit {
  private PyramidSplit() {}

  public static Mesh of(Mesh source, Context context) {
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    UnstructuredZone zone = uniform.zone();
    List<Shape> shapes =
        zone.blocks().stream().map(block -> ((ElementBlock) block).type().shape()).toList();
    if (!shapes.contains(Shape.PYRAMID)) {
      return source;
    } else if (shapes.contains(Shape.HEXAHEDRON)
        || shapes.contains(Shape.PRISM)
        || uniform.order() > 1) {
      throw new BadInputException(
          "pyramids can be cut into tetrahedra only if they are straight, and the mesh has no"
              + " hexahedra or prisms");
    }
    DerivedMeshBuilder result = new DerivedMeshBuilder(uniform);
    for (int element = 0; element < zone.elementCount(); element++) {
      Shape shape = shapes.get(zone.blockOf(element));
      if (shape != Shape.PYRAMID && shape != Shape.QUADRILATERAL) {
        result.keep(element);
        continue;
      }
      int[] corners = Elements.corners(zone, element);
      int first = lowest(zone.points(), corners);
      for (int half = 1; half <= 2; half++) {
        int[] piece =
            Arrays.copyOf(
                new int[] {
                  corners[first],
                  corners[(first + half) % 4],
                  corners[(first + half + 1) % 4],
                  corners[corners.length - 1]
                },
                shape.dimension() + 1);
        result.addStraight(element, shape.dimension(), piece);
      }
    }
    return result.build(NodeValues.of(uniform)).mesh();
  }

  /** Any direction that is oblique to usual grids will do. Periodic partners then agree too. */
  private static int lowest(Points points, int[] corners) {
    Vector oblique = new Vector(1, Math.sqrt(2), Math.PI);
    return IntStream.range(0, 4)
        .boxed()
        .min(Comparator.comparingDouble(at -> points.at(corners[at]).dot(oblique)))
        .orElseThrow();
  }
}
