package org.meshconv.ism;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.io.WordReader;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/**
 * Reads one file. ISM-V2 also lists the edges, which the elements imply, and ISM-MM gives each
 * element a material.
 */
final class IsmReader {
  private static final String NO_BOUNDARY = "---";

  private final WordReader words;
  private final Context context;
  private final List<Vector> corners = new ArrayList<>();
  private final List<CurvedQuad> quads = new ArrayList<>();

  /** For each boundary, four times the element plus the side, for each of its sides. */
  private final Map<String, IntList> boundaries = new LinkedHashMap<>();

  private final Map<String, IntList> materials = new LinkedHashMap<>();
  private int degree;

  IsmReader(WordReader words, Context context) {
    this.words = words;
    this.context = context;
  }

  Mesh read() throws IOException {
    String first = words.word();
    int nodeCount = first.startsWith("ISM") ? words.whole() : words.whole(first);
    IntList counts = new IntList();
    while (words.hasWordInLine()) {
      counts.add(words.whole());
    }
    if (counts.size() < 2 || counts.size() > 3 || counts.get(counts.size() - 2) < 1) {
      throw words.fault(
          "expected the numbers of nodes, perhaps of edges, and of elements, and the degree");
    }
    degree = counts.get(counts.size() - 1);
    if (degree < 1 || degree > ElementType.MAX_ORDER) {
      throw words.fault("the degree must be 1 to " + ElementType.MAX_ORDER + ", not " + degree);
    }
    for (int node = 0; node < nodeCount; node++) {
      corners.add(position());
    }
    if (counts.size() == 3 && first.equals("ISM-V2")) {
      skipEdges(counts.get(0));
    }
    for (int element = 0; element < counts.get(counts.size() - 2); element++) {
      context.progress("reading", (double) element / counts.get(counts.size() - 2));
      readElement(first.equals("ISM-MM"));
    }
    requireEnd();
    return mesh();
  }

  private Vector position() throws IOException {
    return new Vector(words.real(), words.real(), words.hasWordInLine() ? words.real() : 0);
  }

  /** An edge has its two nodes, and the element and the side on either hand. */
  private void skipEdges(int count) throws IOException {
    for (long value = 0; value < 6L * count; value++) {
      words.whole();
    }
  }

  private void readElement(boolean withMaterial) throws IOException {
    int[] nodes = new int[4];
    for (int corner = 0; corner < nodes.length; corner++) {
      nodes[corner] = words.whole() - 1;
      if (nodes[corner] < 0 || nodes[corner] >= corners.size()) {
        throw words.fault("there is no node " + (nodes[corner] + 1));
      }
    }
    if (withMaterial) {
      materials.computeIfAbsent(words.word(), unused -> new IntList()).add(quads.size());
    }
    if (words.hasWordInLine()) {
      throw words.fault(
          "an element has more than 4 corners, and meshconv reads only 2D files; extrude one of"
              + " those with --extrude");
    }
    int[] flags = {words.whole(), words.whole(), words.whole(), words.whole()};
    List<List<Vector>> edges = new ArrayList<>();
    for (Ints ends : CurvedQuad.EDGE_ENDS) {
      edges.add(
          readEdge(
              flags[edges.size()],
              corners.get(nodes[ends.get(0)]),
              corners.get(nodes[ends.get(1)])));
    }
    for (int side = 0; side < 4; side++) {
      String name = words.word();
      if (!name.equals(NO_BOUNDARY)) {
        boundaries.computeIfAbsent(name, unused -> new IntList()).add(4 * quads.size() + side);
      }
    }
    quads.add(new CurvedQuad(Ints.adopt(nodes), edges));
  }

  /** A curve's own ends give way to the corners, so that neighbours meet exactly. */
  private List<Vector> readEdge(int flag, Vector start, Vector end) throws IOException {
    if (flag == 0) {
      return List.of(start, end);
    } else if (flag != 1) {
      throw words.fault("a curve's flag must be 0 or 1, not " + flag);
    }
    List<Vector> points = new ArrayList<>();
    for (int point = 0; point <= degree; point++) {
      points.add(position());
    }
    if (points.get(0).distance(start) + points.get(degree).distance(end)
        > start.distance(end) / 2) {
      throw words.fault(
          "this curve runs from "
              + points.get(0)
              + " to "
              + points.get(degree)
              + ", but its edge from "
              + start
              + " to "
              + end);
    }
    points.set(0, start);
    points.set(degree, end);
    return points;
  }

  private void requireEnd() throws IOException {
    for (String line = words.line(); line != null; line = words.line()) {
      if (line.chars().anyMatch(letter -> letter > ' ')) {
        throw words.fault(
            "there is more after the "
                + Phrases.count(quads.size(), "element")
                + " that the first line announces");
      }
    }
  }

  private Mesh mesh() {
    boolean curved =
        quads.stream().anyMatch(quad -> IntStream.range(0, 4).anyMatch(quad::isCurved));
    Names names = new Names(Integer.MAX_VALUE);
    List<Group> groups = new ArrayList<>();
    boundaries.forEach(
        (name, list) -> {
          Ints sides = list.drain();
          groups.add(
              Group.boundary(
                  names.claim(name),
                  Condition.UNSPECIFIED,
                  List.of(
                      new Selection.Sides(
                          0, sides.map(side -> side / 4), sides.map(side -> side % 4)))));
        });
    materials.forEach(
        (name, cells) ->
            groups.add(
                Group.of(
                    names.claim(name),
                    groups.size() - boundaries.size() + 1,
                    List.of(new Selection.Elements(0, cells.drain())))));
    return new Mesh(
        List.of(QuadLattice.zone(corners, quads, curved ? degree : 1)),
        groups,
        List.of(),
        List.of(),
        List.of());
  }
}
