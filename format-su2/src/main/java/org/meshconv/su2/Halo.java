package org.meshconv.su2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.plugin.ElementCollector;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * The copies of nodes in an old periodic file. The nodes of one periodic boundary are copies of the
 * other's, and behind that other lies a layer of cells which repeats the first.
 */
final class Halo {
  /** How far a copy may be from its node's image, as a part of the distance between the two. */
  private static final double RESTATED = 1e-5;

  /** The rows of the markers: a node, and the number of its periodic motion or 0. */
  private final List<int[]> sent = new ArrayList<>();

  private final List<int[]> received = new ArrayList<>();
  private final Map<Integer, Motion> motions = new HashMap<>();
  private boolean isPartition;

  /** Reads so many rows of a marker SEND_RECEIVE, from the value of SEND_TO on. */
  void readMarker(TextInput in, int count) throws IOException {
    boolean sends = in.whole() > 0;
    for (int row = 0; row < count; row++) {
      in.skipLine();
      in.whole();
      int node = in.whole(0, Points.MAX_COUNT, "a node's index");
      int motion = in.whole(0, Integer.MAX_VALUE, "a periodic index");
      isPartition |= motion == 0;
      if (motion != 0) {
        (sends ? sent : received).add(new int[] {node, motion});
      }
    }
    in.skipLine();
  }

  /** Reads a centre, angles and a shift, from the value of PERIODIC_INDEX on. */
  void readMotion(TextInput in) throws IOException {
    int index = in.whole(0, Integer.MAX_VALUE, "PERIODIC_INDEX");
    motions.put(index, new Motion(vector(in), vector(in), vector(in)));
  }

  private static Vector vector(TextInput in) throws IOException {
    return new Vector(in.real(), in.real(), in.real());
  }

  boolean isEmpty() {
    return received.isEmpty() && !isPartition;
  }

  /**
   * Returns the nodes that only the halo has. Those are the copies, but for the markers that
   * consist of copies alone, which are periodic boundaries.
   */
  BitSet ownNodes(UnstructuredZone zone, List<Ints> markers) {
    BitSet copies = copies(zone.points());
    BitSet own = (BitSet) copies.clone();
    for (Ints faces : markers) {
      int[] nodes =
          Arrays.stream(faces.toArray())
              .flatMap(
                  face -> {
                    int block = zone.blockOf(face);
                    return Arrays.stream(
                        nodes((ElementBlock) zone.blocks().get(block), face - zone.start(block)));
                  })
              .toArray();
      if (Arrays.stream(nodes).allMatch(copies::get)) {
        Arrays.stream(nodes).forEach(own::clear);
      }
    }
    return own;
  }

  private BitSet copies(Points points) {
    BitSet copies = new BitSet();
    for (int[] row : Stream.concat(sent.stream(), received.stream()).toList()) {
      if (row[0] >= points.size()) {
        throw new BadInputException(
            "a marker SEND_RECEIVE names the node " + row[0] + ", of " + points.size());
      }
    }
    received.forEach(row -> copies.set(row[0]));
    return copies;
  }

  private static int[] nodes(ElementBlock block, int element) {
    int[] nodes = new int[block.type().nodeCount()];
    block.nodes().copyTo(element * nodes.length, nodes, 0, nodes.length);
    return nodes;
  }

  /**
   * Returns a link for each motion that takes nodes to their copies outside the halo. Reports the
   * rest.
   */
  List<Link> links(int zone, Points points, BitSet halo, Report report) {
    Map<Integer, List<int[]>> pairs = new TreeMap<>();
    for (int row = 0; row < sent.size() && sent.size() == received.size(); row++) {
      if (!halo.get(received.get(row)[0])) {
        pairs
            .computeIfAbsent(sent.get(row)[1], unused -> new ArrayList<>())
            .add(new int[] {sent.get(row)[0], received.get(row)[0]});
      }
    }
    List<Link> links = new ArrayList<>();
    pairs.forEach(
        (index, own) ->
            motion(own, points)
                .ifPresent(
                    motion ->
                        links.add(
                            new Link.Nodes(
                                "periodic_" + (zone + 1) + "_" + index,
                                end(zone, own, 0),
                                end(zone, own, 1),
                                motion))));
    if (isPartition) {
      report.add(
          NoteCode.CONNECTION_DROPPED,
          "the markers SEND_RECEIVE: the mesh is one part of a larger one, and overlaps the"
              + " others");
    }
    if (links.size() < pairs.size() || sent.size() != received.size()) {
      report.add(
          NoteCode.PERIODICITY_DROPPED,
          "the periodicity of the markers SEND_RECEIVE: no stated motion takes their nodes to the"
              + " copies");
    }
    return links;
  }

  private static Selection.Nodes end(int zone, List<int[]> pairs, int end) {
    return new Selection.Nodes(zone, Ints.range(0, pairs.size()).map(at -> pairs.get(at)[end]));
  }

  /** The file states each motion and its inverse, and the positions tell which is meant. */
  private Optional<Motion> motion(List<int[]> pairs, Points points) {
    double reach =
        pairs.stream()
            .mapToDouble(pair -> points.at(pair[0]).distance(points.at(pair[1])))
            .max()
            .orElse(0);
    return motions.values().stream()
        .filter(
            motion ->
                pairs.stream()
                    .allMatch(
                        pair ->
                            motion.apply(points.at(pair[0])).distance(points.at(pair[1]))
                                < RESTATED * reach))
        .findFirst();
  }

  /** Returns a zone without the elements at some nodes, whose numbers become -1. */
  static ElementCollector.Collected without(
      BitSet outside, ElementCollector.Collected whole, Report report) {
    List<Block> blocks = new ArrayList<>();
    int[] numbers = new int[(int) whole.zone().elementCount()];
    int element = 0;
    int kept = 0;
    for (Block block : whole.zone().blocks()) {
      IntStream.Builder keptNodes = IntStream.builder();
      LongStream.Builder keptNumbers = LongStream.builder();
      for (int place = 0; place < block.size(); place++) {
        int[] own = nodes((ElementBlock) block, place);
        boolean stays = Arrays.stream(own).noneMatch(outside::get);
        numbers[element++] = stays ? kept++ : -1;
        if (stays) {
          Arrays.stream(own).forEach(keptNodes);
          keptNumbers.add(block.numbering().get(place));
        }
      }
      blocks.add(
          new ElementBlock(
              "",
              ((ElementBlock) block).type(),
              Ints.adopt(keptNodes.build().toArray()),
              Numbering.adopt(keptNumbers.build().toArray())));
    }
    UnstructuredZone zone =
        new UnstructuredZone(whole.zone().name(), whole.zone().points(), blocks);
    if (zone.cellCount() < whole.zone().cellCount()) {
      report.add(
          NoteCode.HALO_REMOVED,
          "left out "
              + (whole.zone().cellCount() - zone.cellCount())
              + " halo cells of '"
              + zone.name()
              + "', which repeat others beyond a periodic boundary");
    }
    return new ElementCollector.Collected(zone, whole.elements().map(old -> numbers[old]));
  }
}
