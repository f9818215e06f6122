package org.meshconv.su2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Zone;
import org.meshconv.plugin.ElementCollector;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Reads the elements, points and markers of one zone, in whatever order they come. */
final class Su2Zone {
  /** The marker of old periodic and partitioned files, which lists the copies of nodes. */
  private static final String COPIES = "SEND_RECEIVE";

  private static final int ROWS_PER_STEP = 1 << 15;

  /** A marker's faces, as a range of the collected elements. */
  private record Marker(String name, int from, int to) {}

  private final TextInput in;
  private final Context context;
  private final Su2Elements types = new Su2Elements();
  private final ElementCollector elements = new ElementCollector();
  private final List<Marker> markers = new ArrayList<>();
  private final Halo halo = new Halo();
  private int[] nodes = new int[0];
  private @Nullable Points points;
  private int dimension;
  private int collected;
  private int cells = -1;
  private boolean hasMarkers;

  Su2Zone(TextInput in, Context context) {
    this.in = in;
    this.context = context;
  }

  /** Passes the comments that come next, and returns the byte behind them. */
  static int skipComments(TextInput in) throws IOException {
    while (in.peek() == '%') {
      in.restOfLine();
    }
    return in.peek();
  }

  boolean hasBegun() {
    return cells >= 0 || points != null;
  }

  boolean isComplete() {
    return cells >= 0 && points != null;
  }

  void readDimension() throws IOException {
    dimension = in.whole(2, 3, "NDIME");
    in.restOfLine();
  }

  private int readCount(String key, boolean isFirst) throws IOException {
    if (dimension == 0 || !isFirst) {
      throw in.fault(key + (isFirst ? " comes before NDIME" : " stands twice in one zone"));
    }
    long count = in.whole();
    in.restOfLine();
    return in.checkedCount(count, 2, "rows for " + key);
  }

  void readElements() throws IOException {
    cells = readCount("NELEM", cells < 0);
    readRows(cells, dimension);
  }

  private void readRows(int count, int expectedDimension) throws IOException {
    long lastCode = -1;
    NodeOrder order = null;
    for (int row = 0; row < count; row++) {
      skipComments(in);
      long code = in.whole();
      if (code != lastCode || order == null) {
        order = orderOf(code, expectedDimension);
        lastCode = code;
      }
      for (int node = 0; node < order.type().nodeCount(); node++) {
        requireInLine();
        nodes[node] =
            in.whole(0, points == null ? Points.MAX_COUNT : points.size() - 1, "a node's index");
      }
      elements.add(order, nodes);
      collected++;
      endRow(row);
    }
  }

  private NodeOrder orderOf(long code, int expectedDimension) {
    NodeOrder order = types.order(code);
    if (order == null) {
      throw in.fault("the element type " + code + " is unknown");
    }
    if (order.type().shape().dimension() != expectedDimension) {
      throw in.fault(
          "the type "
              + code
              + " is a "
              + order.type().shape()
              + ", where an element of dimension "
              + expectedDimension
              + " belongs");
    }
    if (Su2Elements.statesSolutionDegree(code)) {
      context
          .report()
          .add(
              NoteCode.CONTENT_DROPPED,
              "the degrees of the solution, which the element types state");
    }
    if (nodes.length < order.type().nodeCount()) {
      nodes = new int[order.type().nodeCount()];
    }
    return order;
  }

  /** A short row would otherwise take its numbers from the next one. */
  private void requireInLine() throws IOException {
    if (in.peekInLine() == TextInput.END) {
      throw in.fault("the row has too few numbers");
    }
  }

  /** A row may end in its own index. */
  private void endRow(int row) throws IOException {
    in.skipLine();
    if (row % ROWS_PER_STEP == 0) {
      context.progress("reading", in.progress());
    }
  }

  void readPoints() throws IOException {
    int count = readCount("NPOIN", points == null);
    if (count > Points.MAX_COUNT) {
      throw in.fault("a zone can have " + Points.MAX_COUNT + " points at most");
    }
    double[] xyz = new double[3 * count];
    for (int point = 0; point < count; point++) {
      skipComments(in);
      for (int axis = 0; axis < dimension; axis++) {
        requireInLine();
        xyz[3 * point + axis] = in.real();
      }
      endRow(point);
    }
    points = Points.adopt(xyz);
  }

  void readMarkers() throws IOException {
    int count = readCount("NMARK", !hasMarkers);
    hasMarkers = true;
    for (int marker = 0; marker < count; marker++) {
      expectKey("MARKER_TAG");
      readMarker();
    }
  }

  private void expectKey(String key) throws IOException {
    if (skipComments(in) == TextInput.END) {
      throw in.expected(key);
    }
    String found = in.word();
    if (!found.equals(key)) {
      throw in.fault("expected " + key + ", but found '" + found + "'");
    }
    in.expect('=');
  }

  /** Reads a marker from its name on. */
  void readMarker() throws IOException {
    String name = in.restOfLine();
    expectKey("MARKER_ELEMS");
    int count = readCount("MARKER_ELEMS", true);
    if (name.equals(COPIES)) {
      expectKey("SEND_TO");
      halo.readMarker(in, count);
      return;
    }
    readRows(count, dimension - 1);
    markers.add(new Marker(name.isEmpty() ? "unnamed" : name, collected - count, collected));
  }

  void readMotion() throws IOException {
    halo.readMotion(in);
  }

  /** Returns the zone, and adds its markers and links to those of all zones. */
  Zone finish(String name, int place, Map<String, List<Selection>> allMarkers, List<Link> links) {
    if (points == null || cells < 0) {
      throw in.fault(
          "the zone ends without "
              + (points == null ? "NPOIN" : "NELEM")
              + "; the file may be truncated");
    }
    if (!hasMarkers) {
      context
          .report()
          .add(
              NoteCode.FLAW_TOLERATED,
              "the file has no NMARK, and so no markers; it may be truncated");
    }
    ElementCollector.Collected zone = elements.build(name, points, element -> element, context);
    if (!halo.isEmpty()) {
      Ints places = zone.elements();
      BitSet outside =
          halo.ownNodes(
              zone.zone(),
              markers.stream()
                  .map(marker -> Ints.range(marker.from, marker.to).map(places::get))
                  .toList());
      links.addAll(halo.links(place, points, outside, context.report()));
      zone = Halo.without(outside, zone, context.report());
    }
    for (Marker marker : markers) {
      int[] faces =
          IntStream.range(marker.from, marker.to)
              .map(zone.elements()::get)
              .filter(face -> face >= 0)
              .toArray();
      allMarkers
          .computeIfAbsent(marker.name, unused -> new ArrayList<>())
          .add(new Selection.Elements(place, Ints.adopt(faces)));
    }
    return zone.zone();
  }
}
