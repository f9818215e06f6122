package org.meshconv.vtk.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The faces of a piece's polyhedra. */
final class PolyhedronFaces {
  /**
   * Before VTK 9.4: for each polyhedron the number of its faces, then each one's size and nodes.
   */
  private static final List<String> STREAM = List.of("faces", "faceoffsets");

  /** Since: the nodes of all faces and their ends, then the faces of all cells and their ends. */
  private static final List<String> TABLES =
      List.of("face_connectivity", "face_offsets", "polyhedron_to_faces", "polyhedron_offsets");

  private final Markup.Piece piece;
  private final List<IndexArray> arrays;

  private PolyhedronFaces(Markup.Piece piece, List<IndexArray> arrays) {
    this.piece = piece;
    this.arrays = arrays;
  }

  static PolyhedronFaces of(Markup.Piece piece, ArrayDecoder decoder) throws IOException {
    List<IndexArray> arrays = new ArrayList<>();
    for (String name : piece.ofCells(TABLES.get(0)).isPresent() ? TABLES : STREAM) {
      arrays.add(IndexArray.of(piece, name, decoder, 1));
    }
    return new PolyhedronFaces(piece, arrays);
  }

  /** Returns the corners of each of a cell's faces. */
  int[][] of(int cell) {
    List<int[]> faces = arrays.size() == STREAM.size() ? fromStream(cell) : fromTables(cell);
    if (faces.size() < 4 || faces.stream().anyMatch(corners -> corners.length < 3)) {
      throw piece
          .element()
          .fault(
              "the polyhedron "
                  + cell
                  + " has fewer than four faces, or a face of fewer than three nodes");
    }
    return faces.toArray(int[][]::new);
  }

  private List<int[]> fromStream(int cell) {
    IndexArray stream = arrays.get(0);
    // Other cells have -1 for their end.
    int before = cell - 1;
    while (before >= 0 && arrays.get(1).get(before) < 0) {
      before--;
    }
    int at = before < 0 ? 0 : arrays.get(1).get(before);
    List<int[]> faces = new ArrayList<>();
    for (int count = stream.get(at++); faces.size() < count; at += 1 + stream.get(at)) {
      faces.add(stream.slice(at + 1, at + 1 + stream.get(at)));
    }
    return faces;
  }

  private List<int[]> fromTables(int cell) {
    List<int[]> faces = new ArrayList<>();
    for (int face : row(arrays.get(2), arrays.get(3), cell)) {
      faces.add(row(arrays.get(0), arrays.get(1), face));
    }
    return faces;
  }

  private static int[] row(IndexArray values, IndexArray ends, int row) {
    return values.slice(row == 0 ? 0 : ends.get(row - 1), ends.get(row));
  }
}
