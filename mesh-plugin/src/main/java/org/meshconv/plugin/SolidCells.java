package org.meshconv.plugin;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.Ints;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.polyhedra.FaceSigns;
import org.meshconv.ops.polyhedra.ShapeRecogniser;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Makes standard shapes of solids that are given by their faces, or else keeps them as polyhedra.
 */
final class SolidCells implements FaceZone {
  private final CellFaces faces;

  /** The faces that a group sees from behind. */
  private final BitSet turned = new BitSet();

  /** The faces whose direction a group has decided. */
  private final BitSet settled = new BitSet();

  private SolidCells(CellFaces faces) {
    this.faces = faces;
  }

  static FaceZone of(CellFaces given, Context context) {
    CellFaces faces = given;
    RingBlocks standard =
        FaceSigns.isMostlyInward(zone(faces), faces.cells()) ? null : recognised(faces, context);
    if (standard == null) {
      Block oriented = FaceSigns.oriented(zone(faces), context).blocks().get(1);
      faces = new CellFaces(faces.points(), faces.faces(), (PolyhedronBlock) oriented, false);
      standard =
          faces.cells().faces().equals(given.cells().faces()) ? null : recognised(faces, context);
    }
    return standard == null
        ? new SolidCells(faces)
        : CornerZone.of(faces, standard, faces.inward());
  }

  private static UnstructuredZone zone(CellFaces faces) {
    return new UnstructuredZone("Zone", faces.points(), List.of(faces.faces(), faces.cells()));
  }

  /** Returns the cells as standard shapes, or null if one is none. */
  private static @Nullable RingBlocks recognised(CellFaces faces, Context context) {
    int[][] corners = new int[faces.cells().size()][];
    AtomicBoolean irregular = new AtomicBoolean();
    Workers.run(
        context,
        "recognising cells",
        corners.length,
        Workers.GRAIN,
        (from, to) -> {
          for (int cell = from; cell < to && !irregular.get(); cell++) {
            int[] own = ShapeRecogniser.corners(faces.rings(cell));
            if (own == null) {
              irregular.set(true);
            } else {
              corners[cell] = own;
            }
          }
        });
    if (irregular.get()) {
      return null;
    }
    RingBlocks cells = new RingBlocks(3, faces.cells().name());
    for (int[] own : corners) {
      cells.add(own);
    }
    return cells;
  }

  @Override
  public int cellElement(int cell) {
    return faces.faces().size() + cell;
  }

  /** A polyhedron's face is one element for all groups, and winds as the first of them sees it. */
  @Override
  public Ints faceElements(Ints some, boolean outward) {
    for (int signed : outward ? new int[0] : some.toArray()) {
      int face = Polyhedra.face(signed);
      if (!settled.get(face)) {
        settled.set(face);
        turned.set(face, signed < 0);
      }
    }
    return some.map(Polyhedra::face);
  }

  @Override
  public Finished finish() {
    if (turned.isEmpty()) {
      return new Finished(zone(faces), face -> face);
    }
    PolygonBlock polygons = faces.faces();
    int[] nodes = polygons.nodes().toArray();
    for (int face : turned.stream().toArray()) {
      int[] ring = faces.ring(~face);
      System.arraycopy(ring, 0, nodes, polygons.offsets().get(face), ring.length);
    }
    PolyhedronBlock cells = faces.cells();
    Ints signs = cells.faces().map(signed -> turned.get(Polyhedra.face(signed)) ? ~signed : signed);
    List<Block> blocks =
        List.of(
            new PolygonBlock(
                polygons.name(), polygons.offsets(), Ints.adopt(nodes), polygons.numbering()),
            new PolyhedronBlock(cells.name(), cells.offsets(), signs, cells.numbering()));
    return new Finished(new UnstructuredZone("Zone", faces.points(), blocks), face -> face);
  }
}
