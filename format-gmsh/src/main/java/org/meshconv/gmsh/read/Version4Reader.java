package org.meshconv.gmsh.read;

import java.util.Arrays;
import org.meshconv.gmsh.msh.ElementCodes;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/** Reads the entities, nodes and elements of versions 4.0 and 4.1. */
final class Version4Reader {
  /** So many tags are read at a time. */
  private static final int BATCH = 1 << 14;

  // The fewest numbers that each thing takes in a file.
  private static final int NUMBERS_PER_ENTITY = 5;
  private static final int NUMBERS_PER_BLOCK = 4;
  private static final int NUMBERS_PER_NODE = 4;
  private static final int NUMBERS_PER_ELEMENT = 2;

  private final ParsedSections parsed;
  private final NumberStream numbers;
  private final Context context;

  /** Version 4.0 has narrower tags, and some fields in another order. */
  private final boolean version40;

  Version4Reader(ParsedSections parsed, NumberStream numbers, MshVersion version, Context context) {
    this.parsed = parsed;
    this.numbers = numbers;
    this.context = context;
    version40 = version == MshVersion.V4_0;
  }

  /** Reads $Entities or $PartitionedEntities. */
  void readEntities(boolean partitioned) {
    if (partitioned) {
      skipPartitionsAndGhosts();
    }
    int[] counts = new int[Entity.DIMENSIONS];
    Arrays.setAll(
        counts, unused -> numbers.checkedCount(numbers.size(), NUMBERS_PER_ENTITY, "entities"));
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int index = 0; index < counts[dimension]; index++) {
        int tag = numbers.tag();
        long key = Entity.key(dimension, tag);
        if (partitioned) {
          parsed.partitionParents.put(key, Entity.key(numbers.dimension(), numbers.tag()));
          readTags(readPartitionCount());
          parsed.partitionPhysicals.put(key, readEntity(dimension, tag).physicals());
        } else {
          parsed.entities.put(key, readEntity(dimension, tag));
        }
      }
    }
  }

  private void skipPartitionsAndGhosts() {
    readPartitionCount();
    int ghosts = numbers.checkedCount(readPartitionCount(), 2, "ghost entities");
    for (int left = 2 * ghosts; left > 0; left--) {
      numbers.integer();
    }
  }

  private Entity readEntity(int dimension, int tag) {
    Vector low = readVector();
    Vector high = dimension > 0 || version40 ? readVector() : low;
    Ints physicals = readTags(numbers.size());
    Ints bounding = dimension > 0 ? readTags(numbers.size()) : Ints.of();
    return new Entity(dimension, tag, low, high, physicals, bounding);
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
      long whole = parsed.wholeEntity(entity);
      parsed.nodeBlocks.add(new NodeBlock(Entity.dimensionOf(whole), Entity.tagOf(whole), count));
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
      NodeOrder order = numbers.elementType();
      int count =
          numbers.checkedCount(
              readBlockSize(total - done, "elements"), order.type().nodeCount() + 1, "elements");
      addBlock(readBlock(order, count, nodeIndex), entity);
      done += count;
    }
    requireAll(done, total, "elements");
  }

  private void addBlock(ElementBlock block, long entity) {
    long whole = parsed.wholeEntity(entity);
    if (Entity.dimensionOf(whole) != Entity.dimensionOf(entity)) {
      parsed.interfaceElements += block.size();
      return;
    }
    int first = parsed.addBlock(block, Entity.tagOf(whole));
    Ints physicals = parsed.partitionPhysicals.getOrDefault(entity, Ints.of());
    Entity known = parsed.entities.get(whole);
    if (physicals.size() == 0 && known != null) {
      physicals = known.physicals();
    }
    for (int physical : IntList.of(physicals.map(Math::abs)).distinct().toArray()) {
      parsed.membersOf(block.dimension(), physical).addRange(first, first + block.size());
    }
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

  /** Reads one of the counts of $PartitionedEntities that 4.0 stores as an {@code int}. */
  private long readPartitionCount() {
    return version40 ? numbers.integer() : numbers.size();
  }

  private Vector readVector() {
    return new Vector(numbers.real(), numbers.real(), numbers.real());
  }

  private Ints readTags(long count) {
    int[] tags = new int[numbers.checkedCount(count, 1, "tags")];
    Arrays.setAll(tags, unused -> numbers.tag());
    return Ints.adopt(tags);
  }
}
