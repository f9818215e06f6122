package org.meshconv.ops.fit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.edit.ToPolyhedra;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.spi.Context;

/**
 * Solids as a finite-volume solver has them: each face once, with the cells on its two sides. The
 * inner faces come first, sorted by owner and then by neighbour, and an owner has the lower number.
 * The faces of each patch follow.
 *
 * @param points the nodes, all of them in use
 * @param offsets where each face starts in {@code nodes}, and where the last one ends
 * @param nodes each face's corners in turn, around the normal that leaves its owner
 * @param owners the owner of each face
 * @param neighbours the other cell of each inner face
 * @param cellCount the number of cells
 * @param patches the boundaries
 * @param cellGroups the cells of each group that has some
 * @param faceGroups the faces of each group that has some; {@code ~face} where it sees one from
 *     behind
 */
public record FaceList(
    Points points,
    Ints offsets,
    Ints nodes,
    Ints owners,
    Ints neighbours,
    int cellCount,
    List<Patch> patches,
    Map<String, Ints> cellGroups,
    Map<String, Ints> faceGroups) {
  /**
   * A boundary, as a range of faces. A periodic one lists them in the order of its partner's, and
   * two such faces begin at corners that meet.
   *
   * @param name its name
   * @param condition its condition
   * @param start its first face
   * @param size the number of its faces
   * @param partner the place of its periodic partner among the patches, or -1
   * @param motion what takes it to that partner
   */
  public record Patch(
      String name,
      Condition condition,
      int start,
      int size,
      int partner,
      @Nullable Motion motion) {}

  /**
   * Lists the faces of a mesh of straight solids. A cell with hanging nodes gets the small faces of
   * its neighbours.
   *
   * @throws TargetLimitException if the mesh is curved, or has no solids
   * @throws BadInputException if a face has more than two cells, or they overlap
   */
  public static FaceList of(Mesh mesh, Context context) {
    if (mesh.dimension() != 3) {
      throw new TargetLimitException(
              "is a " + mesh.dimension() + "D mesh, and polyhedra are solids")
          .withHint("extrude", "LENGTH,LAYERS");
    }
    ToPolyhedra.requireStraight(mesh);
    FlatMesh flat = FlatMesh.of(mesh);
    return Polyhedra.occurIn(mesh)
        ? PolyhedralFaces.of(flat, context)
        : SideFaces.of(flat, context);
  }

  /** Returns the corners of a face. */
  public int[] ring(int face) {
    int[] ring = new int[offsets.get(face + 1) - offsets.get(face)];
    nodes.copyTo(offsets.get(face), ring, 0, ring.length);
    return ring;
  }
}
