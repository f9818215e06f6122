package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meshconv.amelet.common.AmeletElementType;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Leaves out the nodes that Amelet's element types do not have, such as a hexahedron's centre. */
final class NodeReduction {
  private NodeReduction() {}

  /** Returns the mesh with only the nodes of Amelet's types, and reports what that loses. */
  static FlatMesh toAmeletTypes(JoinedMesh joined, Report report) {
    UnstructuredZone zone = joined.zone();
    List<Block> blocks = new ArrayList<>();
    Map<String, Long> losses = new TreeMap<>();
    for (Block each : zone.blocks()) {
      ElementBlock block = (ElementBlock) each;
      AmeletElementType target = AmeletElementType.nearest(block.type());
      if (target.modelType().equals(block.type())) {
        blocks.add(block);
      } else {
        blocks.add(reduce(block, target));
        losses.merge(
            block.type() + " elements, which become " + target, (long) block.size(), Long::sum);
      }
    }
    if (losses.isEmpty()) {
      return joined;
    }
    losses.forEach(
        (what, count) -> report.add(NoteCode.CURVATURE_DROPPED, "nodes of " + count + " " + what));
    UnstructuredZone reduced = new UnstructuredZone(zone.name(), zone.points(), blocks);
    return Selections.compacted(joined.withZone(reduced, List.of(), part -> part), node -> node);
  }

  private static ElementBlock reduce(ElementBlock block, AmeletElementType target) {
    ElementType type = target.modelType();
    int[] before = target.nodesIn(block.type());
    int[] after = target.nodesIn(type);
    int count = block.size();
    int[] nodes = new int[count * after.length];
    for (int element = 0; element < count; element++) {
      for (int node = 0; node < after.length; node++) {
        nodes[element * after.length + after[node]] = block.node(element, before[node]);
      }
    }
    return new ElementBlock(block.name(), type, Ints.adopt(nodes), block.numbering());
  }
}
