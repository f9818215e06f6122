package org.meshconv.gambit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.io.WordReader;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Reads the section ELEMENTS/CELLS. The file may mix types; each becomes one block. */
final class ElementReader {
  /** The elements of one shape and number of nodes so far, with those in the file's order. */
  private record GrowingBlock(OrderChoice orders, IntList nodes, IntList numbers) {}

  private final NeutralInput input;
  private final NumberIndex nodeIndex;
  private final NumberIndex elementIndex;

  /** By the type's code in the high half, and its number of nodes in the low one. */
  private final Map<Long, GrowingBlock> blocks = new LinkedHashMap<>();

  ElementReader(NeutralInput input, NumberIndex nodeIndex, NumberIndex elementIndex) {
    this.input = input;
    this.nodeIndex = nodeIndex;
    this.elementIndex = elementIndex;
  }

  /** Returns the blocks, and enters their elements into the index in that order. */
  List<ElementBlock> read(ControlInfo announced, Points points, Context context)
      throws IOException {
    WordReader words = input.words();
    int count = announced.elements();
    for (int element = 0; element < count; element++) {
      if (element % Workers.GRAIN == 0) {
        context.progress("reading elements", (double) element / count);
      }
      int number = words.whole();
      int code = words.whole();
      int nodeCount = words.whole();
      GrowingBlock block = blockFor(code, nodeCount, announced.exporter());
      for (int node = 0; node < nodeCount; node++) {
        block.nodes.add(nodeIndex.readPlace());
      }
      block.numbers.add(number);
    }
    input.endSection();
    List<ElementBlock> finished = new ArrayList<>();
    for (GrowingBlock block : blocks.values()) {
      finished.add(finish(block, block.orders.choose(block.nodes, points, context.report())));
    }
    return finished;
  }

  private GrowingBlock blockFor(int code, int nodeCount, Exporter exporter) {
    Long key = (long) code << Integer.SIZE | Integer.toUnsignedLong(nodeCount);
    GrowingBlock block = blocks.get(key);
    if (block == null) {
      OrderChoice orders = OrderChoice.of(code, nodeCount, exporter);
      if (orders == null) {
        String element = "an element of type " + code + " with " + nodeCount + " nodes";
        throw input.words().fault(element + " is not one that meshconv reads");
      }
      block = new GrowingBlock(orders, new IntList(), new IntList());
      blocks.put(key, block);
    }
    return block;
  }

  private ElementBlock finish(GrowingBlock block, NodeOrder order) {
    long[] numbers = new long[block.numbers.size()];
    int width = order.type().nodeCount();
    int[] nodes = new int[block.nodes.size()];
    for (int at = 0; at < numbers.length; at++) {
      elementIndex.add(block.numbers.get(at));
      numbers[at] = block.numbers.get(at);
      for (int node = 0; node < width; node++) {
        nodes[at * width + order.modelNode(node)] = block.nodes.get(at * width + node);
      }
    }

    return new ElementBlock("", order.type(), Ints.adopt(nodes), Numbering.adopt(numbers));
  }
}
