package org.meshconv.ops.flat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;

/**
 * A mesh with exactly one zone, which is unstructured. Its nodes need not be merged: links may
 * still say what meets.
 *
 * <p>Subclasses promise more. Whatever changes a mesh returns this class, since the change may
 * break their promise.
 */
public class FlatMesh {
  private final Mesh mesh;
  private final UnstructuredZone zone;

  private FlatMesh(Mesh mesh, UnstructuredZone zone) {
    this.mesh = mesh;
    this.zone = zone;
  }

  /** For a subclass, which has made sure of its promise. */
  protected FlatMesh(FlatMesh flat) {
    this(flat.mesh, flat.zone);
  }

  /** Puts all zones into one, side by side. That costs nothing if the mesh is flat already. */
  public static FlatMesh of(Mesh mesh) {
    if (mesh.zones().size() == 1 && mesh.zones().get(0) instanceof UnstructuredZone zone) {
      return new FlatMesh(mesh, zone);
    }
    return Flattener.flatten(mesh);
  }

  /** Returns the mesh, for what takes any. */
  public final Mesh mesh() {
    return mesh;
  }

  public final UnstructuredZone zone() {
    return zone;
  }

  public final List<Group> groups() {
    return mesh.groups();
  }

  public final List<Link> links() {
    return mesh.links();
  }

  public final List<Field> fields() {
    return mesh.fields();
  }

  public final int dimension() {
    return mesh.dimension();
  }

  public final int order() {
    return mesh.order();
  }

  public final FlatMesh withGroups(List<Group> groups) {
    return new FlatMesh(mesh.withGroups(groups), zone);
  }

  public final FlatMesh withLinks(List<Link> links) {
    return new FlatMesh(mesh.withLinks(links), zone);
  }

  /**
   * Returns a mesh of another zone and fields, with each selection of a group or patch replaced.
   */
  public final FlatMesh withZone(
      UnstructuredZone other, List<Field> fields, UnaryOperator<Selection> map) {
    return new FlatMesh(Selections.mapped(mesh, List.of(other), fields, map), other);
  }

  /** Returns the same elements at other positions, given as x, y and z of each node in turn. */
  public final FlatMesh movedTo(double[] xyz) {
    UnstructuredZone moved = new UnstructuredZone(zone.name(), Points.adopt(xyz), zone.blocks());
    return new FlatMesh(
        new Mesh(List.of(moved), groups(), links(), fields(), mesh.attachments()), moved);
  }

  /** Returns the mesh with an element of its own for each side that a group or a link names. */
  public final FlatMesh withFaceElements() {
    return of(FaceElements.of(mesh));
  }
}
