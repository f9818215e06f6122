package org.meshconv.gmsh.read;

import java.util.Arrays;
import org.meshconv.gmsh.msh.ElementCodes;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.Partitions;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.spi.Context;

/** Reads the nodes and elements of versions 4.0 and 4.1. */
final class BlockReader {
  /** So many tags are read at a time. */
  private static final int BATCH = 1 << 14;

  // The fewest numbers that each thing takes in a file.

  private static final int NUMBERS_PER_BLOCK = 4;
  private static final int NUMBERS_PER_NODE = 4;
  private static final int NUMBERS_PER_ELEMENT = 2;

  private final ParsedSections parsed;
  private final NumberStream numbers;
  private final Context context;

  /** Version 4.0 has narrower tags, and some fields in another order. */
  private final boolean version40;

  BlockReader(ParsedSections parsed, NumberStream numbers, MshVersion version, Context context) {
    this.parsed = parsed;
    this.numbers = numbers;
    this.context = context;
    version40 = version == MshVersion.V4_0;
  }

  void readNodes() {
    int blocks = numbers.checkedCount(numbers.size(), NUMBERS_PER_BLOCK, "blocks");
    int total = readTotal(NUMBERS_PER_NODE, "nodes");
    long[] tags = new long[total];
    double[] xyz = new double[3 * total];
    long[] batch = new long[Math.min(total, BATCH)];
    int done = 0;
    for (int block = 0; block < blocks; block++) {
      long entity = readEntityKey();
      int parameters = numbers.integer() == 0 ? 0 : Entity.dimensionOf(entity);
      int count = readBlockSize(total - done, "nodes");
      if (!version40) {
        for (int from = 0; from < count; from += BATCH) {
          int part = Math.min(BATCH, count - from);
          numbers.integers(batch, part, true);
          System.arraycopy(batch, 0, tags, done + from, part);
        }
      }
      if (version40 || parameters > 0) {
        readNodesSingly(tags, xyz, done, done + count, parameters);
      } else {
        numbers.reals(xyz, 3 * done, 3 * count);
      }
      parsed.nodeBlocks.add(new NodeBlock(Entity.dimensionOf(entity), Entity.tagOf(entity), count));
      done += count;
    }
    requireAll(done, total, "nodes");
    parsed.setNodes(tags, xyz, context);
  }

  /** Reads coordinates that have a tag before them, or parameters behind. */
  private void readNodesSingly(long[] tags, double[] xyz, int from, int to, int parameters) {
    for (int node = from; node < to; node++) {
      if (version40) {
        tags[node] = numbers.integer();
      }
      numbers.reals(xyz, 3 * node, 3);
      for (int parameter = 0; parameter < parameters; parameter++) {
        numbers.real();
      }
    }
  }

  void readElements() {
    TagIndex nodeIndex = parsed.nodeIndex(numbers.file);
    int blocks = numbers.checkedCount(numbers.size(), NUMBERS_PER_BLOCK, "blocks");
    int total = readTotal(NUMBERS_PER_ELEMENT, "elements");
    int done = 0;
    for (int block = 0; block < blocks; block++) {
      long entity = readEntityKey();
      long code = numbers.integer();
      NodeOrder order = numbers.elementType(code);
      int count =
          numbers.checkedCount(
              readBlockSize(total - done, "elements"), order.type().nodeCount() + 1, "elements");
      if (CutElements.order(code) != null) {
        parsed.cut.count(count);
      }
      addBlock(readBlock(order, count, nodeIndex), entity);
      done += count;
    }
    requireAll(done, total, "elements");
  }

  private void addBlock(ElementBlock block, long key) {
    int tag = Entity.tagOf(key);
    Entity entity = parsed.entities.get(key);
    if (entity == null ? parsed.isGhostEntity(tag) : entity.isBetweenPartitions()) {
      parsed.asideBlocks.add(new Partitions.AsideBlock(tag, block));
      return;
    }
    ElementLabel label =
        labelOf(
            entity == null ? Entity.bare(block.dimension(), tag, Ints.of()) : entity,
            block.dimension());
    int[] labels = new int[block.size()];
    Arrays.fill(labels, parsed.labels.numberOf(label));
    parsed.addBlock(block, label.entity(), labels);
  }

  /** Early releases list the groups of a partitioned entity only with the whole one. */
  private ElementLabel labelOf(Entity entity, int dimension) {
    Entity.Parent parent = entity.parent();
    if (parent == null) {
      return new ElementLabel(
          dimension, entity.tag(), ElementLabel.NO_PART, entity.physicals(), Ints.of());
    }
    Entity whole = parsed.entities.get(parent.key());
    Ints physicals =
        entity.physicals().size() == 0 && whole != null ? whole.physicals() : entity.physicals();
    Ints further =
        parent.partitions().size() == 0
            ? Ints.of()
            : ElementLabel.partitionTags(parent.partitions().get(0), Ints.of());
    return new ElementLabel(dimension, entity.wholeTag(), entity.tag(), physicals, further);
  }

  private ElementBlock readBlock(NodeOrder order, int count, TagIndex nodeIndex) {
    int[] modelNodes = ElementCodes.modelNodes(order);
    int width = modelNodes.length + 1;
    int step = Math.max(1, Math.min(count, BATCH / width));
    long[] batch = new long[step * width];
    long[] tags = new long[count];
    int[] nodes = new int[count * modelNodes.length];
    for (int from = 0; from < count; from += step) {
      int part = Math.min(step, count - from);
      numbers.integers(batch, part * width, !version40);
      for (int row = 0; row < part; row++) {
        int element = from + row;
        tags[element] = batch[row * width];
        int unknown =
            nodeIndex.translate(
                batch, row * width + 1, modelNodes, nodes, element * modelNodes.length);
        if (unknown >= 0) {
          throw numbers.unknownNode(tags[element], batch[unknown], part * width - unknown);
        }
      }
    }
    return new ElementBlock("", order.type(), Ints.adopt(nodes), Numbering.adopt(tags));
  }

  /** Reads a section's total, and passes the lowest and highest tag that 4.1 adds. */
  private int readTotal(int numbersEach, String what) {
    int total = numbers.checkedCount(numbers.size(), numbersEach, what);
    if (!version40) {
      numbers.size();
      numbers.size();
    }
    return total;
  }

  private long readEntityKey() {
    if (version40) {
      int tag = numbers.tag();
      return Entity.key(numbers.dimension(), tag);
    }
    return Entity.key(numbers.dimension(), numbers.tag());
  }

  private int readBlockSize(int left, String what) {
    long count = numbers.size();
    if (count < 0 || count > left) {
      throw numbers.fault(
          "a block claims " + count + " " + what + ", and the section's total leaves " + left);
    }
    return (int) count;
  }

  private void requireAll(int found, int total, String what) {
    if (found != total) {
      throw numbers.fault(
          "the blocks hold "
              + found
              + " of the "
              + total
              + " "
              + what
              + " that the section announces");
    }
  }
}
