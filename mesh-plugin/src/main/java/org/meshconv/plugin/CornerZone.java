package org.meshconv.plugin;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/** A zone whose cells list their corners, and whose named faces are elements of their own. */
final class CornerZone implements FaceZone {
  private final CellFaces faces;
  private final BitSet inward;
  private final ElementCollector elements = new ElementCollector();

  /** The order of each straight shape, by its dimension and the number of its corners. */
  private final NodeOrder[][] orders = new NodeOrder[4][Shape.HEXAHEDRON.cornerCount() + 1];

  /** The face behind each element that is no cell. */
  private final IntList sources = new IntList();

  /** The ticket of each signed face that has one, so that groups share their elements. */
  private final Map<Integer, Integer> tickets = new HashMap<>();

  private CornerZone(CellFaces faces, BitSet inward) {
    this.faces = faces;
    this.inward = inward;
  }

  /**
   * Takes the corners of all cells in their order, and the open faces that wind into their cell.
   */
  static CornerZone of(CellFaces faces, int[][] cells, BitSet inward) {
    CornerZone zone = new CornerZone(faces, inward);
    for (Shape shape : Shape.values()) {
      zone.orders[shape.dimension()][shape.cornerCount()] = NodeOrder.ofCorners(shape);
    }
    for (int[] corners : cells) {
      zone.add(faces.isPlane() ? 2 : 3, corners);
    }
    return zone;
  }

  private int add(int dimension, int[] corners) {
    if (dimension == 2 && corners.length > 4) {
      return elements.addPolygon(corners);
    }
    return elements.add(orders[dimension][corners.length], corners);
  }

  @Override
  public int cellTicket(int cell) {
    return cell;
  }

  @Override
  public Ints faceTickets(Ints some, boolean outward) {
    IntList found = new IntList();
    for (int listed : some.toArray()) {
      int signed = outward && inward.get(listed) ? ~listed : listed;
      int[] ring = Elements.withoutRepeats(faces.ring(signed));
      // A face that has collapsed is no side of its cell.
      if (ring.length >= (faces.isPlane() ? 2 : 3)) {
        found.add(tickets.computeIfAbsent(signed, unused -> addFace(ring, signed)));
      }
    }
    return found.drain();
  }

  private int addFace(int[] ring, int signed) {
    sources.add(Polyhedra.face(signed));
    return add(faces.isPlane() ? 1 : 2, ring);
  }

  private long number(int ticket) {
    int cells = faces.cells().size();
    return ticket < cells
        ? faces.cells().numbering().get(ticket)
        : faces.faces().numbering().get(sources.get(ticket - cells));
  }

  @Override
  public Finished finish(Context context) {
    ElementCollector.Collected collected =
        elements.build("Zone", faces.points(), this::number, context);
    return new Finished(collected.zone(), collected.elements()::get);
  }
}
