package org.meshconv.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Condition;
import org.meshconv.model.Ints;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.ops.fit.FaceList;
import org.meshconv.ops.fit.PlainMesh;

/**
 * Solids as a finite-volume solver has them: each face once, with the cells on its two sides.
 * Faces, cells and nodes count from 0, and the cells keep the source's order.
 *
 * <p>The inner faces come first, sorted by owner and then by neighbour, and an owner has the lower
 * number. The faces of each patch follow. Every open face is in one; those that the source leaves
 * unnamed are in "unassigned". A cell with hanging nodes has the small faces of its neighbours.
 */
public final class FaceMesh {
  /**
   * A boundary, as a range of faces. A periodic one lists them in the order of its partner's, and
   * two such faces begin at corners that meet.
   *
   * @param name its name
   * @param condition its condition
   * @param start its first face
   * @param size the number of its faces
   * @param partner the place of its periodic partner among the patches, or -1
   * @param motion what takes it to that partner, if it has one
   */
  public record Patch(
      String name,
      Condition condition,
      int start,
      int size,
      int partner,
      @Nullable Motion motion) {}

  private final FaceList list;
  private final boolean periodic;

  FaceMesh(FaceList list, boolean periodic) {
    this.list = list;
    this.periodic = periodic;
  }

  /** Returns the nodes' positions. Each node belongs to a face. */
  public Points points() {
    return list.points();
  }

  /** Returns the number of cells. */
  public int cellCount() {
    return list.cellCount();
  }

  /** Returns where each face starts in {@link #nodes()}, and where the last one ends. */
  public Ints offsets() {
    return list.offsets();
  }

  /** Returns each face's corners in turn. They wind around the normal that leaves its owner. */
  public Ints nodes() {
    return list.nodes();
  }

  /** Returns the owner of each face. */
  public Ints owners() {
    return list.owners();
  }

  /** Returns the other cell of each inner face. */
  public Ints neighbours() {
    return list.neighbours();
  }

  /** Returns the patches, none of them empty, in the order of their faces. */
  public List<Patch> patches() {
    List<Patch> patches = new ArrayList<>();
    for (FaceList.Patch own : list.patches()) {
      Condition condition =
          periodic ? own.condition() : PlainMesh.withoutPeriodicity(own.condition());
      patches.add(
          new Patch(
              own.name(),
              condition,
              own.start(),
              own.size(),
              periodic ? own.partner() : -1,
              periodic ? own.motion() : null));
    }
    return List.copyOf(patches);
  }

  /** Returns by name the groups of cells. They may overlap. */
  public Map<String, Ints> cellGroups() {
    return Collections.unmodifiableMap(list.cellGroups());
  }

  /** Returns by name the groups of faces, with {@code ~face} for one that is seen from behind. */
  public Map<String, Ints> faceGroups() {
    return Collections.unmodifiableMap(list.faceGroups());
  }
}
