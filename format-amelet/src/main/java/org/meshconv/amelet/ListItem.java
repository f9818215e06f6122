package org.meshconv.amelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.RadixSort;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Writes a joined mesh as an unstructured one. */
final class ListItem {
  private ListItem() {}

  /** Returns the mesh with only the nodes that Amelet's types have. */
  static FlatMesh reduced(JoinedMesh joined, Report report) {
    UnstructuredZone zone = joined.zone();
    List<Block> blocks = new ArrayList<>();
    Map<String, Long> losses = new TreeMap<>();
    for (Block each : zone.blocks()) {
      ElementBlock block = (ElementBlock) each;
      Kind kind = Kind.nearest(block.type());
      NodeOrder order = kind.order();
      if (order.type().equals(block.type())) {
        blocks.add(block);
        continue;
      }
      int[] kept = kind.nodesIn(block.type());
      int[] nodes = new int[block.size() * kept.length];
      for (int at = 0; at < nodes.length; at++) {
        nodes[at - at % kept.length + order.modelNode(at % kept.length)] =
            block.node(at / kept.length, kept[at % kept.length]);
      }
      blocks.add(
          new ElementBlock(block.name(), order.type(), Ints.adopt(nodes), block.numbering()));
      losses.merge(
          block.type() + " elements, which become " + kind, (long) block.size(), Long::sum);
    }
    losses.forEach(
        (what, count) -> report.add(NoteCode.CURVATURE_DROPPED, "nodes of " + count + " " + what));
    return losses.isEmpty()
        ? joined
        : Selections.compacted(
            joined.withZone(
                new UnstructuredZone(zone.name(), zone.points(), blocks), List.of(), part -> part),
            node -> node);
  }

  /** Fills an item from a reduced mesh. Point elements become members of node groups. */
  static void fill(Item item, FlatMesh flat, Context context) {
    Mesh mesh = flat.mesh();
    UnstructuredZone zone = flat.zone();
    item.with("type", "unstructured")
        .add("nodes")
        .coordinates(zone.points().toArray(), zone.points().size(), 3);
    int[] order =
        RadixSort.order(
            Elements.sourceOrderKeys(zone.blocks(), (int) zone.elementCount()), context);
    List<Kind> kinds =
        zone.blocks().stream().map(block -> Kind.nearest(((ElementBlock) block).type())).toList();
    Map<Kind, int[]> permutations = new EnumMap<>(Kind.class);
    int[] places = new int[order.length];
    byte[] codes = new byte[order.length];
    IntList nodes =
        new IntList(
            Sizes.array(
                zone.blocks().stream()
                    .mapToLong(block -> ((ElementBlock) block).nodes().size())
                    .sum(),
                "element nodes"));
    int count = 0;
    for (int element : order) {
      int index = zone.blockOf(element);
      ElementBlock block = (ElementBlock) zone.blocks().get(index);
      if (block.dimension() > 0) {
        places[element] = count;
        codes[count++] = (byte) kinds.get(index).code;
        int start = (element - zone.start(index)) * kinds.get(index).nodeCount;
        for (int node :
            permutations.computeIfAbsent(
                kinds.get(index), kind -> kind.nodesIn(kind.order().type()))) {
          nodes.add(block.nodes().get(start + node));
        }
      }
    }
    if (count > 0) {
      item.add("elementTypes").codes(Arrays.copyOf(codes, count));
      item.add("elementNodes").ints(nodes.toArray());
    }
    GroupItems.add(
        item,
        mesh.groups(),
        false,
        (part, rows) -> {
          if (part instanceof Selection.Nodes listed) {
            rows.get(0).values.addAll(IntList.of(listed.nodes().toArray()));
            return;
          }
          for (int element : ((Selection.Elements) part).elements().toArray()) {
            int dimension = Elements.dimension(zone, element);
            rows.get(dimension)
                .values
                .add(dimension == 0 ? Elements.corners(zone, element)[0] : places[element]);
          }
        },
        context.report());
  }
}
