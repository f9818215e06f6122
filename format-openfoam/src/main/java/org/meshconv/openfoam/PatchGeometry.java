package org.meshconv.openfoam;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.plugin.FaceMesh;

/** What OpenFOAM will make of a patch's shape. */
final class PatchGeometry {
  /**
   * The part of a length, or the radians, by which two figures may differ and still be the same.
   */
  private static final double SAME = 1e-6;

  private final FaceMesh mesh;
  private final FaceMesh.Patch patch;

  PatchGeometry(FaceMesh mesh, FaceMesh.Patch patch) {
    this.mesh = mesh;
    this.patch = patch;
  }

  private List<Vector> corners(int face) {
    return IntStream.range(mesh.offsets().get(face), mesh.offsets().get(face + 1))
        .mapToObj(at -> mesh.points().at(mesh.nodes().get(at)))
        .toList();
  }

  private Stream<List<Vector>> faces() {
    return IntStream.range(patch.start(), patch.start() + patch.size()).mapToObj(this::corners);
  }

  /** Returns the corner that a motion moves farthest. */
  Vector mostMoved(Motion motion) {
    return faces()
        .flatMap(List::stream)
        .max(Comparator.comparingDouble(at -> motion.apply(at).distance(at)))
        .orElseThrow();
  }

  /** Returns whether all faces look one way, as those of a symmetryPlane must. */
  boolean isPlane() {
    List<Vector> normals = faces().map(PatchGeometry::normal).toList();
    return normals.stream().allMatch(normal -> normal.distance(normals.get(0)) < Math.sqrt(SAME));
  }

  private static Vector normal(List<Vector> ring) {
    return IntStream.range(2, ring.size())
        .mapToObj(at -> ring.get(at - 1).minus(ring.get(0)).cross(ring.get(at).minus(ring.get(0))))
        .reduce(Vector.ZERO, Vector::plus)
        .unit();
  }

  /**
   * OpenFOAM takes a rotation's angle from the face of each patch that is farthest from the axis.
   * Returns whether several are, at different angles, so that rounding decides which it takes.
   */
  boolean hasNoOutermostFace(Motion rotation) {
    // How far a centre moves shows its distance from the axis, and whither it moves its angle.
    List<Vector> moves =
        faces()
            .map(ring -> ring.stream().reduce(Vector.ZERO, Vector::plus).times(1.0 / ring.size()))
            .map(centre -> rotation.apply(centre).minus(centre))
            .toList();
    Vector longest = moves.stream().max(Comparator.comparingDouble(Vector::length)).orElseThrow();
    return moves.stream()
        .anyMatch(
            move ->
                move.length() > (1 - SAME) * longest.length()
                    && move.distance(longest) > Math.sqrt(SAME) * longest.length());
  }
}
