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
import org.meshconv.ops.polyhedra.CellSums;
import org.meshconv.ops.polyhedra.FaceSigns;
import org.meshconv.ops.polyhedra.ShapeRecogniser;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Makes standard shapes of solids that are given by their faces, or else keeps them as polyhedra.
 */
final class SolidCells implements FaceZone {
  private final CellFaces faces;
  private final UnstructuredZone zone;

  /** The faces that a group sees from behind. */
  private final BitSet turned = new BitSet();

  /** The faces whose direction a group has decided. */
  private final BitSet settled = new BitSet();

  private SolidCells(CellFaces faces, UnstructuredZone zone) {
    this.zone = zone;
    this.faces = faces;
  }

  /** Takes whether the cells are to stay polyhedra, whatever their shapes. */
  static FaceZone of(CellFaces given, boolean asFaces, Context context) {
    UnstructuredZone zone = zone(given);
    // Cells that are inside out get their sides from their volume when the faces are listed.
    if (asFaces && CellSums.areClosed(zone, given.cells(), context)) {
      return new SolidCells(given, zone);
    }
    int[][] standard =
        FaceSigns.isMostlyInward(zone, given.cells()) ? null : recognised(given, context);
    if (standard != null) {
      return CornerZone.of(given, standard, given.inward());
    }
    UnstructuredZone oriented = FaceSigns.oriented(zone, context);
    CellFaces faces =
        new CellFaces(
            given.points(), given.faces(), (PolyhedronBlock) oriented.blocks().get(1), false);
    standard =
        faces.cells().faces().equals(given.cells().faces()) ? null : recognised(faces, context);
    return standard == null
        ? new SolidCells(faces, oriented)
        : CornerZone.of(faces, standard, faces.inward());
  }

  private static UnstructuredZone zone(CellFaces faces) {
    return new UnstructuredZone("Zone", faces.points(), List.of(faces.faces(), faces.cells()));
  }

  /** Returns the corners of the cells as standard shapes, or null if one is none. */
  private static int @Nullable [][] recognised(CellFaces faces, Context context) {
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
    return irregular.get() ? null : corners;
  }

  @Override
  public int cellTicket(int cell) {
    return faces.faces().size() + cell;
  }

  /** A polyhedron's face is one element for all groups, and winds as the first of them sees it. */
  @Override
  public Ints faceTickets(Ints some, boolean outward) {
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
  public Finished finish(Context context) {
    if (turned.isEmpty()) {
      return new Finished(zone, face -> face);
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
