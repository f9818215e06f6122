package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.amelet.common.AmeletElementType;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.RadixSort;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/**
 * Encodes a flat mesh of Amelet's types as an unstructured mesh. Elements keep the order of their
 * source, and point elements become members of node groups.
 */
final class UnstructuredMeshEncoder {
  private UnstructuredMeshEncoder() {}

  static void encode(FlatMesh flat, NewMesh target, Context context) {
    UnstructuredZone zone = flat.zone();
    NewObject mesh = target.group().attribute("type", "unstructured");
    Points points = zone.points();
    String nodesPath = target.path() + "/" + Chapter.NODES;
    target.tree().addCoordinates(mesh, nodesPath, points.toArray(), points.size(), 3);
    int[] fileElements = addElements(zone, mesh, context);
    SelectorEncoder selectors = new SelectorEncoder(zone, fileElements, mesh);
    List<Group> groups = new ArrayList<>();
    for (Group group : flat.groups()) {
      NewObject selector = target.selectors().get(group.name());
      String name = target.groupNames().getOrDefault(group.name(), group.name());
      if (selector == null || !selectors.add(name, group, selector)) {
        groups.add(group);
      }
    }
    GroupEncoder.forLists(mesh, (part, rows) -> addRows(part, zone, fileElements, rows))
        .encode(groups, target.groupNames(), context.report());
  }

  /** Returns the file's number of each element that is no point. */
  private static int[] addElements(UnstructuredZone zone, NewObject mesh, Context context) {
    List<Block> blocks = zone.blocks();
    byte[] codeOfBlock = new byte[blocks.size()];
    int[][] nodeOrderOfBlock = new int[blocks.size()][];
    long nodeCount = 0;
    for (int index = 0; index < blocks.size(); index++) {
      ElementBlock block = (ElementBlock) blocks.get(index);
      AmeletElementType type = AmeletElementType.nearest(block.type());
      codeOfBlock[index] = type.code();
      nodeOrderOfBlock[index] = type.nodesIn(block.type());
      nodeCount += block.nodes().size();
    }
    int[] order =
        RadixSort.order(Elements.sourceOrderKeys(blocks, (int) zone.elementCount()), context);
    int[] fileElements = new int[order.length];
    byte[] codes = new byte[order.length];
    IntList nodes = new IntList(Sizes.array(nodeCount, "element nodes"));
    int count = 0;
    for (int element : order) {
      int index = zone.blockOf(element);
      ElementBlock block = (ElementBlock) blocks.get(index);
      if (block.dimension() > 0) {
        fileElements[element] = count;
        codes[count++] = codeOfBlock[index];
        int start = (element - zone.start(index)) * nodeOrderOfBlock[index].length;
        for (int node : nodeOrderOfBlock[index]) {
          nodes.add(block.nodes().get(start + node));
        }
      }
    }
    if (count > 0) {
      Datasets.addElementTypes(mesh, Arrays.copyOf(codes, count));
      Datasets.addElementNodes(mesh, nodes.toArray());
    }
    return fileElements;
  }

  /** A joined mesh's groups hold only nodes and elements. */
  private static void addRows(
      Selection part, UnstructuredZone zone, int[] fileElements, GroupRows rows) {
    if (part instanceof Selection.Nodes listed) {
      rows.values(0).addAll(IntList.of(listed.nodes()));
      return;
    }
    for (int element : ((Selection.Elements) part).elements().toArray()) {
      int dimension = Elements.dimension(zone, element);
      rows.values(dimension)
          .add(dimension == 0 ? Elements.corners(zone, element)[0] : fileElements[element]);
    }
  }
}
