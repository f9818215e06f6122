package org.meshconv.vtk;

import java.util.HashMap;
import java.util.Map;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;

/**
 * The arrays that describe a grid's cells: their nodes, their types, and the faces of polyhedra.
 */
final class CellArrays {
  /** The end of the faces of a cell that is no polyhedron. */
  private static final int NO_FACES = -1;

  private final UnstructuredZone zone;
  private final Map<ElementType, CellType> types = new HashMap<>();
  private final IntList nodes = new IntList();

  /** For each polyhedron the number of its faces, then each face's size and nodes. */
  private final IntList faces = new IntList();

  private final int[] nodeEnds;
  private final int[] faceEnds;
  private final byte[] codes;

  private CellArrays(UnstructuredZone zone, int count) {
    this.zone = zone;
    nodeEnds = new int[count];
    faceEnds = new int[count];
    codes = new byte[count];
  }

  /** Returns the arrays with one cell for each of the given elements. */
  static CellArrays of(UnstructuredZone zone, int[] elements) {
    CellArrays arrays = new CellArrays(zone, elements.length);
    for (int cell = 0; cell < elements.length; cell++) {
      arrays.add(cell, elements[cell]);
    }
    return arrays;
  }

  void addTo(VtuFile vtu) {
    int count = codes.length;
    vtu.array(
        "connectivity", ValueType.INT32, 1, nodes.size(), (at, out) -> out.putInt(nodes.get(at)));
    vtu.array("offsets", ValueType.INT32, 1, count, (at, out) -> out.putInt(nodeEnds[at]));
    vtu.array("types", ValueType.UINT8, 1, count, (at, out) -> out.put(codes[at]));
    if (!faces.isEmpty()) {
      vtu.array("faces", ValueType.INT64, 1, faces.size(), (at, out) -> out.putLong(faces.get(at)));
      vtu.array("faceoffsets", ValueType.INT64, 1, count, (at, out) -> out.putLong(faceEnds[at]));
    }
  }

  private void add(int cell, int element) {
    int index = zone.blockOf(element);
    int place = element - zone.start(index);
    Block block = zone.blocks().get(index);
    faceEnds[cell] = NO_FACES;
    if (block instanceof ElementBlock fixed) {
      CellType type = types.computeIfAbsent(fixed.type(), CellType::of);
      codes[cell] = (byte) type.code();
      for (int node = 0; node < type.nodes().size(); node++) {
        nodes.add(fixed.node(place, type.nodes().get(node)));
      }
    } else if (block instanceof PolyhedronBlock polyhedra) {
      codes[cell] = CellType.POLYHEDRON;
      addCorners(element);
      addFaces(Polyhedra.rings(zone, polyhedra, place));
      faceEnds[cell] = faces.size();
    } else {
      codes[cell] = CellType.POLYGON;
      addCorners(element);
    }
    nodeEnds[cell] = nodes.size();
  }

  private void addCorners(int element) {
    int[] corners = Elements.corners(zone, element);
    nodes.addAll(corners, 0, corners.length);
  }

  private void addFaces(int[][] rings) {
    faces.add(rings.length);
    for (int[] ring : rings) {
      faces.add(ring.length);
      faces.addAll(ring, 0, ring.length);
    }
  }
}
