package org.meshconv.plugin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.model.Block;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;

/** A zone whose cells list their corners, and whose named faces are elements of their own. */
final class CornerZone implements FaceZone {
  private final CellFaces faces;
  private final List<Block> blocks;
  private final int[] cellElements;
  private final BitSet inward;
  private final RingBlocks named;

  /** The face behind each ticket. */
  private final IntList sources = new IntList();

  /** The ticket of each signed face that has one, so that groups share their elements. */
  private final Map<Integer, Integer> tickets = new HashMap<>();

  private CornerZone(CellFaces faces, List<Block> blocks, int[] cellElements, BitSet inward) {
    this.faces = faces;
    this.blocks = blocks;
    this.cellElements = cellElements;
    this.inward = inward;
    named = new RingBlocks(faces.isPlane() ? 1 : 2, faces.faces().name());
  }

  /** Takes all cells in their order, and the open faces that wind into their cell. */
  static CornerZone of(CellFaces faces, RingBlocks cells, BitSet inward) {
    List<Block> blocks = new ArrayList<>();
    return new CornerZone(
        faces, blocks, cells.finish(blocks, faces.cells().numbering()::get), inward);
  }

  @Override
  public int cellElement(int cell) {
    return cellElements[cell];
  }

  @Override
  public Ints faceElements(Ints some, boolean outward) {
    IntList found = new IntList();
    for (int listed : some.toArray()) {
      int signed = outward && inward.get(listed) ? ~listed : listed;
      int[] ring = Elements.withoutRepeats(faces.ring(signed));
      // A face that has collapsed is no side of its cell.
      if (ring.length >= (faces.isPlane() ? 2 : 3)) {
        found.add(tickets.computeIfAbsent(signed, unused -> add(ring, signed)));
      }
    }
    return found.drain();
  }

  private int add(int[] ring, int signed) {
    sources.add(Polyhedra.face(signed));
    return named.add(ring);
  }

  @Override
  public Finished finish() {
    int[] elements =
        named.finish(blocks, ticket -> faces.faces().numbering().get(sources.get(ticket)));
    return new Finished(
        new UnstructuredZone("Zone", faces.points(), blocks), ticket -> elements[ticket]);
  }
}
