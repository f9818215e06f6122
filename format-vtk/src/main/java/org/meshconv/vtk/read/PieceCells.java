package org.meshconv.vtk.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.plugin.ElementCollector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Turns the cells of one piece into elements. A strip or a chain becomes several. */
final class PieceCells {
  private static final int EMPTY = 0;
  private static final int VERTICES = 2;
  private static final int LINES = 4;
  private static final int STRIP = 6;
  private static final int POLYGON = 7;
  private static final int PENTAGONAL_PRISM = 15;
  private static final int HEXAGONAL_PRISM = 16;
  private static final int POLYHEDRON = 42;

  /** The bit of vtkGhostType for a cell that another piece has too. */
  private static final int DUPLICATE = 1;

  /**
   * The result.
   *
   * @param zone the zone
   * @param cellOfElement VTK's cell behind each element, or -1 for a mere face of a polyhedron
   */
  record Result(UnstructuredZone zone, Ints cellOfElement) {}

  private final Markup.Piece piece;
  private final ArrayDecoder decoder;
  private final VtkCells types;
  private final ElementCollector elements = new ElementCollector();
  private final IntStream.Builder sources = IntStream.builder();
  private @Nullable PolyhedronFaces polyhedra;

  PieceCells(Markup.Piece piece, ArrayDecoder decoder, VtkCells types) {
    this.piece = piece;
    this.decoder = decoder;
    this.types = types;
  }

  Result read(String name, Points points, int count, Context context) throws IOException {
    IndexArray ends = IndexArray.of(piece, "offsets", decoder, count);
    IndexArray codes = IndexArray.of(piece, "types", decoder, count);
    IndexArray nodes = IndexArray.of(piece, "connectivity", decoder, count);
    double[] ghosts = ghosts(count);
    requireEqualDegrees(count);
    int skipped = 0;
    for (int cell = 0; cell < count; cell++) {
      if (codes.get(cell) == EMPTY || ((int) ghosts[cell] & DUPLICATE) != 0) {
        skipped++;
      } else {
        add(cell, codes.get(cell), nodes.slice(cell == 0 ? 0 : ends.get(cell - 1), ends.get(cell)));
      }
    }
    if (skipped > 0) {
      context
          .report()
          .add(
              NoteCode.ELEMENTS_DROPPED,
              skipped + " cells of '" + name + "' that are empty, or ghosts of another piece's");
    }
    int[] cells = sources.build().toArray();
    ElementCollector.Collected collected =
        elements.build(name, points, place -> cells[place], context);
    int[] cellOfElement = new int[(int) collected.zone().elementCount()];
    Arrays.fill(cellOfElement, -1);
    for (int place = 0; place < cells.length; place++) {
      cellOfElement[collected.elements().get(place)] = cells[place];
    }
    return new Result(collected.zone(), Ints.adopt(cellOfElement));
  }

  private Optional<DataArray> ofCells(String name) {
    return piece.arrays("CellData").stream().filter(array -> array.name().equals(name)).findFirst();
  }

  private double[] ghosts(int count) throws IOException {
    Optional<DataArray> ghosts = ofCells("vtkGhostType");
    return ghosts.isPresent() ? decoder.values(ghosts.get(), count) : new double[count];
  }

  /** A quadrilateral of the degrees 1 and 7 has as many nodes as one of 3 and 3. */
  private void requireEqualDegrees(int count) throws IOException {
    Optional<DataArray> array = ofCells("HigherOrderDegrees");
    double[] degrees = array.isPresent() ? decoder.values(array.get(), 3L * count) : new double[0];
    for (int at = 0; at < degrees.length; at++) {
      if (degrees[at] > 0 && degrees[at] != degrees[at - at % 3]) {
        throw array
            .orElseThrow()
            .fault(
                "cell "
                    + at / 3
                    + " has different degrees along its axes, which meshconv does not read");
      }
    }
  }

  private void add(int cell, int code, int[] nodes) throws IOException {
    if (code == VERTICES || code == LINES || code == STRIP) {
      addChain(cell, code / 2, nodes);
      return;
    }
    sources.add(cell);
    if (code == POLYHEDRON) {
      polyhedra = polyhedra == null ? PolyhedronFaces.of(piece, decoder) : polyhedra;
      elements.addPolyhedron(polyhedra.of(cell));
    } else if (code == POLYGON && nodes.length > 4) {
      elements.addPolygon(nodes);
    } else if (code == POLYGON && nodes.length > 2) {
      elements.add(NodeOrder.ofCorners(Shape.of(2, nodes.length)), nodes);
    } else if ((code == PENTAGONAL_PRISM && nodes.length == 10)
        || (code == HEXAGONAL_PRISM && nodes.length == 12)) {
      elements.addPolyhedron(prismFaces(nodes));
    } else {
      elements.add(
          types
              .order(code, nodes.length)
              .orElseThrow(
                  () ->
                      piece
                          .element()
                          .fault(
                              "cell "
                                  + cell
                                  + " has VTK's type "
                                  + code
                                  + " with "
                                  + nodes.length
                                  + " nodes, which meshconv does not read")),
          nodes);
    }
  }

  /**
   * Adds a simplex of so many corners for each node from that one on. A strip's triangles
   * alternate.
   */
  private void addChain(int cell, int corners, int[] nodes) {
    NodeOrder order = NodeOrder.ofCorners(Shape.of(corners - 1, corners));
    for (int first = 0; first + corners <= nodes.length; first++) {
      int[] own = Arrays.copyOfRange(nodes, first, first + corners);
      elements.add(
          order, corners == 3 && first % 2 == 1 ? new int[] {own[1], own[0], own[2]} : own);
      sources.add(cell);
    }
  }

  private static int[][] prismFaces(int[] nodes) {
    int corners = nodes.length / 2;
    int[][] faces = new int[corners + 2][];
    for (int at = 0; at < corners; at++) {
      int next = (at + 1) % corners;
      faces[at] = new int[] {nodes[at], nodes[next], nodes[corners + next], nodes[corners + at]};
    }
    faces[corners] = Arrays.copyOf(nodes, corners);
    faces[corners + 1] = Arrays.copyOfRange(nodes, corners, nodes.length);
    return faces;
  }
}
