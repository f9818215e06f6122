package org.meshconv.preprocessor.curving;

import java.util.List;
import java.util.function.UnaryOperator;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.CellPlaces;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.NonRigidLinks;
import org.meshconv.ops.edit.MortarFit;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.edit.UniformMesh;
import org.meshconv.spi.Context;

/** Moves a mesh by any function of position, keeping its connections. */
public final class Deformation {
  private Deformation() {}

  /**
   * Returns the deformed mesh. Its cells are still sorted and ranked as they were before.
   *
   * @param lobatto whether hexahedra take the function's values at Gauss-Lobatto points, which
   *     follows it more closely than their own nodes do
   * @param fit what is then moved to fit the big sides of mortars
   * @throws BadInputException if a position is not finite, or periodic sides no longer match
   */
  public static Mesh of(
      Mesh source, UnaryOperator<Vector> map, boolean lobatto, MortarFit fit, Context context) {
    return of(
        MovingMesh.of(UniformMesh.atOwnOrder(source, context), context),
        map,
        lobatto,
        fit,
        false,
        context);
  }

  /**
   * Deforms a mesh of which no node has moved yet.
   *
   * @param anyPairs whether periodic sides that no longer match stay paired, with a warning
   */
  public static Mesh of(
      MovingMesh moving,
      UnaryOperator<Vector> map,
      boolean lobatto,
      MortarFit fit,
      boolean anyPairs,
      Context context) {

    Cells cells = moving.connected().cells();
    double[] xyz = moving.xyz();
    double[] before = xyz.clone();
    for (int node = 0; node < xyz.length / 3; node++) {
      map.apply(Vector.at(before, node)).store(xyz, node);
    }
    if (lobatto && LobattoSampling.appliesTo(cells, moving.connected().flat().order())) {
      LobattoSampling.resample(moving.connected(), before, map, xyz, context);
    }
    for (int node = 0; node < xyz.length / 3; node++) {
      if (!Double.isFinite(Vector.at(xyz, node).length())) {
        throw new BadInputException(
            "the deformation takes " + Vector.at(before, node) + " to " + Vector.at(xyz, node));
      }
    }
    List<Link> links = DeformedPeriodicity.links(moving, anyPairs);
    // The mortars are known from before, and their periodic motions only after, the deformation.
    moving.fitMortars(DeformedPeriodicity.motionsBySide(moving.connected(), links), fit);
    Mesh moved =
        CellPlaces.kept(moving.connected()).attachedTo(moving.result(context).withLinks(links));
    List<String> nonRigid =
        links.stream().filter(Link.Nodes.class::isInstance).map(Link::name).distinct().toList();
    return new NonRigidLinks(nonRigid).attachedTo(moved, context.report());
  }
}
