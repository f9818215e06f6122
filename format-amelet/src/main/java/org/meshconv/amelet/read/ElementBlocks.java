package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.meshconv.amelet.common.AmeletElementType;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.support.IntList;

/**
 * An unstructured mesh's elements in the model's order: a block for each type that is not
 * canonical.
 *
 * <p>The chapter's tables make penta6 the mirror image of CGNS's prism, but no sample confirms it.
 * So each prism is read in the order that gives it a positive volume. One that was meant to be
 * inside out comes out mended.
 *
 * @param blocks the blocks, whose elements keep their numbers from the file
 * @param modelElements the model's number of each of the file's elements, or -1 for a canonical one
 * @param unmirroredPrisms how many prisms were right-handed in CGNS's node order
 * @param canonicalCounts the number of elements of each canonical type that occurs
 */
record ElementBlocks(
    List<Block> blocks,
    Ints modelElements,
    long unmirroredPrisms,
    Map<AmeletElementType, Integer> canonicalCounts) {

  static ElementBlocks of(StoredElements elements, double[] xyz) {
    List<Block> blocks = new ArrayList<>();
    Map<AmeletElementType, Integer> canonicalCounts = new EnumMap<>(AmeletElementType.class);
    int[] modelElements = new int[elements.count()];
    Arrays.fill(modelElements, -1);
    int next = 0;
    long unmirrored = 0;
    for (Map.Entry<AmeletElementType, IntList> entry : elements.byType().entrySet()) {
      AmeletElementType type = entry.getKey();
      IntList members = entry.getValue();
      if (type.isCanonical()) {
        canonicalCounts.put(type, members.size());
        continue;
      }
      long[] numbers = new long[members.size()];
      for (int at = 0; at < numbers.length; at++) {
        numbers[at] = members.get(at);
        modelElements[members.get(at)] = next++;
      }
      int[] nodes = inModelOrder(elements, type, members);
      if (type == AmeletElementType.PENTA6) {
        unmirrored = mirrorLeftHanded(type.modelType(), nodes, xyz);
      }
      blocks.add(
          new ElementBlock("", type.modelType(), Ints.adopt(nodes), Numbering.adopt(numbers)));
    }
    return new ElementBlocks(
        List.copyOf(blocks), Ints.adopt(modelElements), unmirrored, canonicalCounts);
  }

  private static int[] inModelOrder(
      StoredElements elements, AmeletElementType type, IntList members) {
    int[] modelNodes = type.nodesIn(type.modelType());
    int width = modelNodes.length;
    int[] nodes = new int[members.size() * width];
    for (int at = 0; at < members.size(); at++) {
      int element = members.get(at);
      for (int local = 0; local < width; local++) {
        nodes[at * width + modelNodes[local]] = elements.node(element, local);
      }
    }
    return nodes;
  }

  /** Mirrors the left-handed elements in place, and returns their number. */
  private static long mirrorLeftHanded(ElementType type, int[] nodes, double[] xyz) {
    Jacobians jacobians = new Jacobians(type, 1);
    int[] mirrored = type.mirrored();
    int[] before = new int[mirrored.length];
    long count = 0;
    for (int start = 0; start < nodes.length; start += before.length) {
      jacobians.measure(xyz, nodes, start);
      if (jacobians.isLeftHanded()) {
        System.arraycopy(nodes, start, before, 0, before.length);
        for (int node = 0; node < before.length; node++) {
          nodes[start + mirrored[node]] = before[node];
        }
        count++;
      }
    }
    return count;
  }
}
