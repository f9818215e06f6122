package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.NodeValues;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.LatticeBuilder;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Gives every element the complete type of one order, by interpolation. */
public final class OrderChange {
  private OrderChange() {}

  /** Returns the mesh as it is if nothing has to change, and else joined. */
  public static Mesh to(int order, Mesh mesh, Context context) {
    return has(order, mesh) ? mesh : interpolated(order, mesh, context).mesh();
  }

  static FlatMesh interpolated(int order, Mesh mesh, Context context) {
    if (mesh.order() > order) {
      context
          .report()
          .add(
              NoteCode.ORDER_LOWERED,
              "lowered the elements from order "
                  + mesh.order()
                  + " to "
                  + order
                  + ", which keeps curved shapes only at the new nodes");
    }
    JoinedMesh joined =
        JoinedMesh.join(
            Polyhedra.occurIn(mesh) ? StandardCells.of(mesh, context).mesh() : mesh, context);
    NodeValues nodes = NodeValues.of(joined);
    UnstructuredZone zone = relattice(order, joined.zone(), nodes, context);
    return Selections.compacted(
        joined.withZone(zone, nodes.withElementFields(joined), part -> part), node -> node);
  }

  /** Returns a zone with the same elements at another order. The new nodes follow the old ones. */
  public static UnstructuredZone relattice(
      int order, UnstructuredZone zone, NodeValues nodes, Context context) {
    List<Integer> byPriority =
        new ArrayList<>(IntStream.range(0, zone.blocks().size()).boxed().toList());
    byPriority.sort(
        Comparator.comparing(
            index -> ((ElementBlock) zone.blocks().get(index)).type(), LatticeBuilder.PRIORITY));
    LatticeBuilder lattice = new LatticeBuilder(nodes.values(), nodes.width(), order);
    List<Block> blocks = new ArrayList<>(zone.blocks());
    for (int index : byPriority) {
      ElementBlock block = (ElementBlock) blocks.get(index);
      ElementType type = ElementType.of(block.type().shape(), order);
      int[] source = block.nodes().toArray();
      int[] result = new int[Sizes.array((long) block.size() * type.nodeCount(), "element nodes")];
      for (int element = 0; element < block.size(); element++) {
        if (element % 1024 == 0) {
          context.progress("changing the order", (double) element / block.size());
        }
        lattice.add(
            block.type(),
            source,
            element * block.type().nodeCount(),
            result,
            element * type.nodeCount());
      }
      blocks.set(
          index, new ElementBlock(block.name(), type, Ints.adopt(result), block.numbering()));
    }
    nodes.replace(lattice.values());
    return new UnstructuredZone(zone.name(), nodes.points(), blocks);
  }

  /** Returns whether every element has the complete type of an order. */
  public static boolean has(int order, Mesh mesh) {
    for (Zone zone : mesh.zones()) {
      if (!(zone instanceof UnstructuredZone listed)) {
        if (order > 1) {
          return false;
        }
        continue;
      }
      for (Block block : listed.blocks()) {
        boolean fits =
            block instanceof ElementBlock fixed
                ? fixed.type().equals(ElementType.of(fixed.type().shape(), order))
                : order <= 1;
        if (!fits) {
          return false;
        }
      }
    }
    return true;
  }
}
